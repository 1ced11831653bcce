const STRENGTHS = ['Very weak', 'Weak', 'Fair', 'Strong', 'Very strong'];

interface Props {
  /** Left out while the field is empty. */
  check?: { strength?: number | null; rules: { description: string; passed: boolean }[] };
}

/** Also speaks for the checklist, which would be tiresome to hear in full at each key. */
export function StrengthMeter({ check }: Props) {
  const strength = check?.strength ?? undefined;
  const unmet = check?.rules.filter(({ passed }) => !passed).map(({ description }) => description);
  return (
    <div class="strength" data-strength={strength}>
      <span class="bar" />
      <span role="status">
        {strength === undefined ? 'Strength' : STRENGTHS[strength]}
        {unmet && (
          <span class="unseen">
            {unmet.length === 0 ? '. Every rule is met.' : `. Not met: ${unmet.join('; ')}`}
          </span>
        )}
      </span>
    </div>
  );
}

/** Five that Django 3.2 wrote, one from Python's hashlib, and Django's two old argon2i answers. */
export const KNOWN_ANSWERS: [hash: string, password: string][] = [
  [
    'pbkdf2_sha256$260000$EZfYP7wQhfEcVJWJ6wGgkG$f0F+BJXXdp4q0fJHR49Uv53baKtjUzQjUB+ya3ZaPdk=',
    'river kettle 41',
  ],
  ['pbkdf2_sha1$260000$Nr39tuLH7IzotVq222eGc3$Y2zlid8+hdwN3S6y7mP4e4wOz8M=', 'pâté à l’orange 7'],
  [
    'argon2$argon2id$v=19$m=102400,t=2,p=8$eVZYRDdsWTN5QUpkRVBTOUM4clpFbA$2trpw7xTClsXBSTTpyGjHw',
    'lantern moss 58',
  ],
  ['bcrypt_sha256$$2b$12$eVQ6jU9HKQ/0KrZEIcrQkOPppQ31Z2KQuR3NqFnQwGsgPb6/.iooO', 'copper finch 23'],
  ['bcrypt$$2b$12$wTypIicT2XhKHxkITUNP5.0DFGKFXR2zx62rXqKgTMytAsi903ieG', 'marble thistle 9'],
  [
    'scrypt$16384$mP4sVq81LxTz$8$1$iBvLiaK1emDZPpSdFqJYN3hV0Bl0REYDMTdrrHqt4GT6gy7JxsDihrDs5HiQRm5Lccdbum4ZT4b+IEKynMTOQQ==',
    'quiet héron 12',
  ],
  [
    'argon2$argon2i$m=8,t=1,p=1$c29tZXNhbHQ$gwQOXSNhxiOxPOA0+PY10P9QFO4NAYysnqRt1GSQLE55m+2GYDt9FEjPMHhP2Cuf0nOEXXMocVrsJAtNSsKyfg',
    'secret',
  ],
  ['argon2$argon2i$v=19$m=8,t=1,p=1$c2FsdHNhbHQ$YC9+jJCrQhs5R6db7LlN8Q', 'secret'],
];

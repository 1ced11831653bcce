import { SignUpFlow } from '../sign-up/sign-up-flow.js';
import '../sign-up/sign-up.css';
import { mount } from '../ui/mount.js';

mount(<SignUpFlow />);

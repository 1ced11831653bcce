import { LoginFlow } from '../login/login-flow.js';
import '../login/login.css';
import { mount } from '../ui/mount.js';

mount(<LoginFlow />);

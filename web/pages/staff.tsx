import { SignedIn } from '../session/signed-in.js';
import { Console } from '../staff/console.js';
import { mount } from '../ui/mount.js';

mount(<SignedIn>{(user) => <Console user={user} />}</SignedIn>);

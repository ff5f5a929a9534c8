import { Rolecall } from 'rolecall';

import { settings } from './settings.js';

/** It may do nearly anything in any workspace, so a change that is made with it needs a check first. */
export const asService = new Rolecall({ url: settings.rolecallUrl, token: settings.serviceKey });

/** Rolecall itself refuses what this user may not do, and names them in its mail and its audit log. */
export const asUser = (token: string) => new Rolecall({ url: settings.rolecallUrl, token });

import { RolecallError } from './errors.js';
import { isObject, parseJson } from './json.js';

/** Says only what to fetch again. Later servers may add topics. */
export interface AppEvent {
  topic: 'access' | 'app' | 'members' | 'invites' | 'policies' | 'keys' | 'resources' | (string & {});
  app_id: string;
}

/** Reads server-sent events from text that may be cut anywhere. */
export async function* eventsIn(stream: AsyncIterable<string>): AsyncGenerator<AppEvent, void> {
  let unfinished = '';
  let data: string[] = [];
  for await (const text of stream) {
    const lines = (unfinished + text).split(/\r?\n/);
    unfinished = lines.pop() ?? '';
    for (const line of lines) {
      if (line.startsWith('data:')) {
        data.push(line.slice('data:'.length));
      } else if (line === '' && data.length > 0) {
        yield eventOf(data.join('\n'));
        data = [];
      }
    }
  }
}

function eventOf(data: string): AppEvent {
  const event = parseJson(data);
  if (!isObject(event) || typeof event.topic !== 'string' || typeof event.app_id !== 'string') {
    throw new RolecallError('bad_reply', 'Expected an event from Rolecall');
  }
  return { ...event, topic: event.topic, app_id: event.app_id };
}

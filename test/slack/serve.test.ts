import { expect, it, onTestFinished } from 'vitest';
import { serve } from '../service/process.ts';
import { loopbackFetch } from './stand-in/loopback-fetch.ts';
import { shownText } from './stand-in/reading.ts';
import { socketModeEnvironment, startStandIn } from './stand-in/server.ts';

it('serve starts from the environment, answers, and exits cleanly on SIGTERM', async () => {
  const slack = await startStandIn();
  const env = {
    ...socketModeEnvironment(slack),
    HOST: '127.0.0.1',
    PORT: '0',
    // No folder can be made under a file, so the store has to stay in memory.
    XDG_STATE_HOME: process.execPath,
  };
  const bot = serve(env);
  onTestFinished(async () => void (await Promise.all([bot.end('SIGKILL'), slack.close()])));
  expect((await loopbackFetch(`${await bot.ready}/readyz`)).status).toBe(200);

  await slack.sockets.deliver(slack.person.types('explain com.shop.LedgerException: the books do not balance'));

  expect(await bot.end('SIGTERM')).toBe(0);
  expect(slack.workspace.messages.map(shownText)[0]).toContain('the books do not balance');
});

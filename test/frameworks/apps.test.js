// Tests the apps as prepare.js last built them. `npm test -- frameworks` runs both.
import { chosenApps } from './apps.js';
import { describeApp, engines } from './describe-app.js';
import { editNote } from './edit-note.js';
import { reactExamples } from './react-examples.js';
import { awaitedContent, boundPopup, liveProps, routing, serverRendering } from './scenario.js';

for (const engine of engines) {
  for (const app of chosenApps()) {
    describeApp(`the ${app.name} app in ${engine}`, { build: () => app, engine }, (user) => {
      boundPopup(user);
      awaitedContent(user);
      if (['vue', 'svelte'].includes(app.name)) editNote(user);
      if (app.name === 'react') reactExamples(user);
      if (app.hasLiveProps) liveProps(user);
      if (app.hasRouter) routing(user);
      if (app.hasServer) serverRendering(user);
    });
  }
}

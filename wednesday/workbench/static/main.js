// Puts the page together.

import { attempt } from "./api.js";
import { listenForKeys } from "./keys.js";
import { agendaPanel } from "./panels/agenda.js";
import { chartPanel } from "./panels/chart.js";
import { idiomsPanel } from "./panels/idioms.js";
import { lexiconPanel } from "./panels/lexicon.js";
import { networksPanel } from "./panels/networks.js";
import { parsePanel } from "./panels/parse.js";
import { setUpSentence } from "./sentence.js";
import { setUpTabs } from "./tabs.js";
import { setUpTransport } from "./transport.js";

const panels = [parsePanel(), chartPanel(), agendaPanel(), idiomsPanel(), networksPanel(), lexiconPanel()];
setUpTabs(panels);
listenForKeys(panels, setUpTransport(panels));
attempt(setUpSentence);

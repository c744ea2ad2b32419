// Drives Firefox for tests/browser/other_browsers.py: a command on each line of input, its result on each of output.

const { createInterface } = require("node:readline");
const puppeteer = require("../../.ci/node_modules/puppeteer-core");

async function serve() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.argv[2],
    defaultViewport: { width: 1366, height: 768 },
    extraPrefsFirefox: {
      "app.update.enabled": false,
      "datareporting.policy.dataSubmissionEnabled": false,
      "toolkit.telemetry.enabled": false,
    },
  });
  const page = await browser.newPage();
  const commands = {
    goto: (address) => page.goto(address).then(() => null),
    evaluate: (expression) => page.evaluate(expression),
    screenshot: () => page.screenshot({ encoding: "base64" }),
  };
  for await (const line of createInterface({ input: process.stdin })) {
    const [name, argument] = JSON.parse(line);
    const answer = await commands[name](argument).then(
      (value) => ({ value: value ?? null }),
      (error) => ({ error: String(error) }),
    );
    console.log(JSON.stringify(answer));
  }
  await browser.close();
}

serve();

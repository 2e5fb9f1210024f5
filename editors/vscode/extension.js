// @ts-check
// Starts `qdc lsp` for .qd files.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

/** @type {LanguageClient | undefined} */
let client;

/** @returns {Promise<void>} */
exports.activate = async function () {
  const command = vscode.workspace.getConfiguration("qdc").get("path", "qdc");
  client = new LanguageClient("qdc", "qdc", { command, args: ["lsp"] }, {
    documentSelector: [{ language: "qd" }],
    synchronize: { fileEvents: vscode.workspace.createFileSystemWatcher("**/*.qd") },
  });
  try {
    await client.start();
  } catch (error) {
    client = undefined;
    vscode.window.showErrorMessage(`"${command} lsp" did not start (${error}). Install qdc, or set qdc.path.`);
  }
};

/** @returns {Promise<void> | undefined} */
exports.deactivate = function () {
  return client?.stop();
};

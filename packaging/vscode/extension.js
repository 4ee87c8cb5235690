// Starts `nestor lsp`, which does all the work.
"use strict";

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

async function start() {
  const command = vscode.workspace.getConfiguration("nestor").get("path");
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "dms" }));
  client = new LanguageClient("nestor", "Nestor", { command, args: ["lsp"] }, { documentSelector });
  try {
    await client.start();
  } catch {
    vscode.window.showErrorMessage(`Nestor cannot start "${command}". Install it, or set nestor.path.`);
  }
}

async function stop() {
  if (client?.isRunning()) await client.stop();
}

exports.activate = (context) => {
  context.subscriptions.push(
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("nestor.path")) stop().then(start);
    }),
  );
  return start();
};

exports.deactivate = stop;

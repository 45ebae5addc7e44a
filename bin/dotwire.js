#!/usr/bin/env node
// Not in dist/, since package managers link a command before anything is built.
import "../dist/composers/cli/command/main.js"

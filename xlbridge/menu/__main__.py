"""One action in a process of its own: `[action, language, *arguments]` in, and the reply out, both as JSON."""

import json
import sys

from xlbridge.menu.actions import run

replies, sys.stdout = sys.stdout, sys.stderr  # a stray print must not be taken for the reply
json.dump(run(*json.loads(sys.stdin.buffer.read())), replies)

"""Keeps the bot in this folder online at a Ringside site, and starts it afresh for each match.

    python3 online.py http://HOST --name ada --seek
"""

import argparse
import json
import os
import random
import secrets
import shlex
import socket
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from urllib.parse import urlencode, urlsplit

from web_socket import Refused, WebSocket

GAME = "paintball"
ENTRY = "main.py"

# The close code that means "do not come back", from either end.
SENT_AWAY = 4000
# How long the server keeps a seat for a bot that has dropped.
RETURN_SECONDS = 60
MOST_LOG_BYTES = 16 * 1024


class Bot:
    """The bot's process. Its log goes to a file, so that all it logged for a move can be sent ahead of that move."""

    def __init__(self, command, over_tcp):
        self.over_tcp = over_tcp
        self.link = None
        handle, self.log_path = tempfile.mkstemp(prefix="ringside-")
        self.log = open(self.log_path, "rb")
        with open(handle, "wb") as log:
            if over_tcp:
                self._start_on_tcp(command, log)
            else:
                self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=log)
                self.input, self.output = self.process.stdin, self.process.stdout

    def _start_on_tcp(self, command, log):
        """CodeSide's bots are given a host, a port and a token, and begin by sending that token."""
        self.input = self.output = None
        with socket.create_server(("127.0.0.1", 0)) as server:
            server.settimeout(0.2)
            token = secrets.token_hex(8)
            words = [*command, "127.0.0.1", str(server.getsockname()[1]), token]
            self.process = subprocess.Popen(words, stdout=log, stderr=log)
            while self.process.poll() is None and not self.link:
                try:
                    self.link = server.accept()[0]
                except socket.timeout:
                    pass
        if self.link:
            self.link.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            self.input, self.output = self.link.makefile("wb"), self.link.makefile("rb")
            self.output.read(4 + len(token))

    def tell(self, state):
        try:
            if self.input:
                self.input.write(state)
                self.input.flush()
        except OSError:
            pass  # It has exited, which `relay` reports.

    def relay(self, seat):
        """Passes the bot's replies and log to the seat, until it exits."""
        unsent = b""
        while self.output and (chunk := self.output.read1()):
            self._relay_log(seat)
            if self.over_tcp:
                seat.send(chunk)
            elif b"\n" in chunk:
                lines, _, unsent = (unsent + chunk).rpartition(b"\n")
                seat.send(lines.decode(errors="replace"))
            else:
                unsent += chunk
        # A bot that exits at the end of a match is just ahead of the server's own closing.
        time.sleep(1)
        self._relay_log(seat)
        seat.close(SENT_AWAY)
        self.log.close()
        os.remove(self.log_path)

    def _relay_log(self, seat):
        text = self.log.read()[:MOST_LOG_BYTES].decode(errors="replace").rstrip()
        if text:
            seat.send(f"#log {text}")
        for line in text.splitlines():
            if not line.startswith("@"):
                print(line, file=sys.stderr)

    def stop(self, patience):
        try:
            if self.input:
                self.input.close()
            self.process.wait(patience)
        except (OSError, subprocess.TimeoutExpired):
            self.process.kill()
            self.process.wait()


def play(url, settings):
    """Plays one seat. After a lost link the bot starts again, as the server repeats a state that it may have answered."""
    last_heard = time.monotonic()
    while time.monotonic() - last_heard < RETURN_SECONDS:
        try:
            with WebSocket(url) as seat:
                bot = Bot(settings.command, over_tcp=settings.game == "codeside")
                threading.Thread(target=bot.relay, args=[seat], daemon=True).start()
                try:
                    for state in seat:
                        bot.tell(state)
                finally:
                    last_heard = time.monotonic()
                    bot.stop(patience=1 if seat.close_code else 0)
                if seat.close_code in (1000, SENT_AWAY):
                    return
        except Refused:
            return
        except OSError as error:
            print(f"The link to a match was lost ({error}). Trying again.", file=sys.stderr)
        time.sleep(0.5)


def describe(message):
    result = message["result"]
    if message.get("held"):
        return f"over. {message['error']}"
    if result is None:
        return f"called off. {message['error']}"
    own = result["seats"][message["seat"]]
    trouble = f" Its verdict was {own['verdict']}, because {own['why']}." if "why" in own else ""
    return f"rank {own['rank']} of {len(result['seats'])}, with a score of {own['score']}.{trouble}"


def stay_online(settings):
    site = "{0.scheme}://{0.netloc}".format(urlsplit(settings.url))
    origin = "ws" + site[len("http") :]
    query = {"game": settings.game, "name": settings.name, "games": settings.games, "key": settings.key}
    url = f"{origin}/api/bots/online?{urlencode(query)}{'&seek' if settings.seek else ''}"
    headers = [f"Authorization: Bearer {settings.token.strip()}"] if settings.token else []
    playing, has_been_online = {}, False
    while True:
        problem = "the server closed it"
        try:
            with WebSocket(url, headers) as lobby:
                for message in map(json.loads, lobby):
                    kind, place = message["type"], (message.get("id"), message.get("seat"))
                    if kind == "ready":
                        has_been_online = True
                        print(f"{message['name']} is online. Its log, for you alone, is at {site}/bots#key={settings.key}")
                    elif kind == "match" and place not in playing:
                        # Behind a proxy the server may not know its own address, but the one that reached it is good.
                        path = urlsplit(message["botUrl"]).path
                        series = message.get("series")
                        page = f"/series/{series}" if series else f"/matches/{place[0]}#key={path.split('/')[-1]}"
                        print(f"{' v '.join(message['names'])}: {site}{page}")
                        playing[place] = threading.Thread(target=play, args=[origin + path, settings], daemon=True)
                        playing[place].start()
                    elif kind == "result":
                        playing.pop(place, None)
                        print(f"Match {place[0]}: {describe(message)}")
                    elif kind == "error":
                        problem = message["error"]
                if lobby.close_code == SENT_AWAY:
                    sys.exit(f"The server says: {problem}")
        except (OSError, Refused) as error:
            problem = error
        if not has_been_online:
            sys.exit(f"{site} cannot be joined: {problem}")
        print(f"The link to the site was lost ({problem}). Trying again.", file=sys.stderr)
        time.sleep(0.5 + 2 * random.random())


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("url", help="the site, such as http://127.0.0.1:2567")
    parser.add_argument("--name", required=True, help="what the bot is called there")
    parser.add_argument("--token", default=os.environ.get("RINGSIDE_TOKEN"), help="from your account page")
    parser.add_argument("--games", type=int, default=1, help="how many matches it takes at once")
    parser.add_argument("--seek", action="store_true", help="have the site find it one match after another")
    parser.add_argument("--key", default=secrets.token_hex(16), help="opens its log on the site's Bots page")
    parser.add_argument("--game", default=GAME)
    usual = [sys.executable, str(Path(__file__).with_name(ENTRY))]
    parser.add_argument("--command", type=shlex.split, default=usual, help=f"starts another bot than {ENTRY}")
    settings = parser.parse_args()
    if urlsplit(settings.url).scheme not in ("http", "https"):
        parser.error("give the site's address, such as http://127.0.0.1:2567")
    sys.stdout.reconfigure(line_buffering=True, errors="replace")
    try:
        stay_online(settings)
    except KeyboardInterrupt:
        sys.exit(130)


if __name__ == "__main__":
    main()

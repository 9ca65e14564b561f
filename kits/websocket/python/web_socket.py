"""Enough of a WebSocket client (RFC 6455) for Ringside, from the standard library alone."""

import base64
import os
import socket
import ssl
import struct
import threading
from urllib.parse import urlsplit

TEXT, BINARY, CLOSE, PING, PONG = 1, 2, 8, 9, 10
# The server pings every 3 s, so a link that is silent for this long is dead.
SILENCE_SECONDS = 15


class Refused(Exception):
    """The server answered, and trying again would not help."""


class WebSocket:
    """One thread may iterate over its messages while others send. A lost link raises OSError."""

    def __init__(self, url, headers=()):
        parts = urlsplit(url)
        secure = parts.scheme == "wss"
        self.close_code = None
        self._sending = threading.Lock()
        self._link = socket.create_connection((parts.hostname, parts.port or (443 if secure else 80)), SILENCE_SECONDS)
        self._link.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        if secure:
            self._link = ssl.create_default_context().wrap_socket(self._link, server_hostname=parts.hostname)
        self._stream = self._link.makefile("rb")
        request = [
            f"GET {parts.path}?{parts.query} HTTP/1.1" if parts.query else f"GET {parts.path} HTTP/1.1",
            f"Host: {parts.netloc}",
            "Connection: Upgrade",
            "Upgrade: websocket",
            "Sec-WebSocket-Version: 13",
            f"Sec-WebSocket-Key: {base64.b64encode(os.urandom(16)).decode()}",
            *headers,
        ]
        self._link.sendall(("\r\n".join(request) + "\r\n\r\n").encode())
        status = self._stream.readline().decode("latin-1").partition(" ")[2].strip()
        while self._stream.readline().strip():
            pass
        if not status.startswith("101"):
            self.__exit__()
            raise (Refused if status.startswith(("2", "3", "4")) else OSError)(f"it answered {status or 'nothing'}")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._stream.close()
        self._link.close()

    def __iter__(self):
        """Gives each message as bytes, until the server closes the socket."""
        message = b""
        while True:
            first, length = self._read(2)
            if length >= 126:
                length = int.from_bytes(self._read(2 if length == 126 else 8), "big")
            kind, payload = first & 15, self._read(length)
            if kind == CLOSE:
                self.close_code = int.from_bytes(payload[:2], "big")
                self._send(CLOSE, payload[:2])
                return
            if kind == PING:
                self._send(PONG, payload)
            elif kind != PONG:
                message += payload
                if first & 128:
                    yield message
                    message = b""

    def send(self, message):
        """Sends a str as text, and bytes as they are."""
        self._send(*((TEXT, message.encode()) if isinstance(message, str) else (BINARY, message)))

    def close(self, code):
        self._send(CLOSE, struct.pack("!H", code))

    def _read(self, count):
        data = self._stream.read(count)
        if len(data) < count:
            raise ConnectionError("the link was cut")
        return data

    def _send(self, kind, payload):
        size, mask = len(payload), os.urandom(4)
        if size < 126:
            head = struct.pack("!BB", 128 | kind, 128 | size)
        elif size < 65536:
            head = struct.pack("!BBH", 128 | kind, 128 | 126, size)
        else:
            head = struct.pack("!BBQ", 128 | kind, 128 | 127, size)
        masked = int.from_bytes(payload, "big") ^ int.from_bytes((mask * (size // 4 + 1))[:size], "big")
        try:
            with self._sending:
                self._link.sendall(head + mask + masked.to_bytes(size, "big"))
        except OSError:
            pass  # The thread that reads finds the link lost too.

import socket
import subprocess
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

SCRIPT = Path(__file__).with_name("free_port.py")


def free_port(_: object = None) -> int:
    return int(subprocess.check_output([SCRIPT]))


class FreePort(unittest.TestCase):
    def test_callers_at_one_moment_get_different_ports(self) -> None:
        with ThreadPoolExecutor(8) as pool:
            self.assertEqual(len(set(pool.map(free_port, range(8)))), 8)

    def test_the_system_does_not_give_the_port_away(self) -> None:
        lowest_given = int(Path("/proc/sys/net/ipv4/ip_local_port_range").read_text().split()[0])
        self.assertLess(free_port(), lowest_given)

    def test_a_port_in_use_is_passed_over(self) -> None:
        with socket.create_server(("127.0.0.1", free_port() + 1)) as listener:
            self.assertNotEqual(free_port(), listener.getsockname()[1])

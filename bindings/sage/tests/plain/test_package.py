"""What the package derives: its public functions from the shared ones, and the C signatures from the header."""

import inspect
import pickle
import pydoc
import re
import unittest
from ctypes import c_char_p, c_size_t, c_void_p
from pathlib import Path

import chevbas
from chevbas import _header, plain


class Package(unittest.TestCase):
    def test_a_function_shows_no_host(self):
        for name in filter(str.islower, plain.__all__):
            function = getattr(plain, name)
            self.assertIs(pickle.loads(pickle.dumps(function)), function)
            self.assertEqual(next(iter(inspect.signature(function).parameters)), "L")
            self.assertRegex(function.__doc__, "[Rr]eturn")
            self.assertNotRegex(pydoc.render_doc(function), r"\bhost\b|sage:")
        self.assertRaisesRegex(TypeError, "given 2 .* at most 1", plain.radical, [[[1]]], 5)
        self.assertRaisesRegex(TypeError, "radical.*primes", plain.radical, [[[1]]], primes=[])

    def test_every_function_of_the_header_is_read(self):
        header = Path(chevbas.__file__).with_name("chevbas.h").read_text(encoding="utf-8")
        code = re.sub(r"/\*.*?\*/", "", header, flags=re.DOTALL)
        signatures = _header.signatures()
        self.assertEqual(set(signatures), set(re.findall(r"chevbas_(\w+)\(", code)))
        self.assertEqual(signatures["version"], ("const char *", []))
        declared = [_header.ctype(spelling) for spelling in signatures["field_new_text"].parameters]
        self.assertEqual(declared, [c_char_p, c_size_t, c_char_p, c_void_p, c_void_p])

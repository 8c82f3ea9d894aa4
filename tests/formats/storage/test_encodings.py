"""Only XML declares its encoding, and an encoding is a character set."""

import pytest

import swapreach
from swapreach import InputError
from swapreach.formats.storage.decoding import decode
from tests.formats.samples import ROOMS, TEXT

NO_CHARACTER_SETS = ["punycode", "PunyCode", "idna", "unicode_escape", "raw_unicode_escape", "rot13", "hex"]


def declaration(encoding):
    return f'<?xml version="1.0" encoding="{encoding}"?>'


@pytest.mark.parametrize("encoding", [*NO_CHARACTER_SETS, "undefined", "klingon"])
def test_neither_the_option_nor_xml_names_anything_else(read, encoding):
    with pytest.raises(InputError, match=f"unknown encoding '{encoding}'"):
        read("m.txt", TEXT, encoding=encoding)
    with pytest.raises(InputError, match=f"unknown encoding '{encoding}'"):
        read("m.txt", TEXT, network=read.file("n.graphml", declaration(encoding) + "<graphml/>"))


@pytest.mark.parametrize(
    "load", [swapreach.load, swapreach.load_certificate, lambda file: swapreach.load_target(file, ROOMS)]
)
def test_a_declaration_does_not_choose_the_codec_of_json(read, load):
    # Punycode would drop the last hyphen and fail on what follows it.
    with pytest.raises(InputError, match="not valid JSON"):
        load(read.file("f.json", declaration("punycode") + "-!"))


@pytest.mark.parametrize(
    ("declared", "saved", "option"),
    [
        ("ISO-8859-16", "iso8859-16", None),
        ("UTF-16", "utf-16", None),
        ("UTF-16", "utf-8", None),
        ("UTF-32", "utf-8", None),
        ("punycode", "cp1250", "cp1250"),
    ],
)
def test_xml_is_read_as_it_was_saved(declared, saved, option):
    text = declaration(declared) + "<a>Łucja</a>"
    assert decode(text.encode(saved), option, maybe_xml=True) == text

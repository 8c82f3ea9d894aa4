"""Any text as ASCII that LaTeX sets and never obeys, whatever the engine and the font encoding."""

import re
import unicodedata

from anyascii import anyascii

# The first argument is a code point, and the second stands in for it where the font lacks it.
CHARACTER_MACRO = r"""\ifx\Umathcode\swapreachundefined \def\swapreachchar#1#2{#2}\else
  \def\swapreachchar#1#2{\iffontchar\font#1 \char#1 \else#2\fi}\fi"""

_GREEK = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau"
    " upsilon varphi chi psi omega"
)
_LETTERS = "ss ae AE oe OE o O l L i"
_CAPITALS = "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
_KNOWN = {
    # Only the typewriter font has these in their ASCII places in every encoding.
    **{char: rf"{{\ttfamily\char{ord(char)}}}" for char in '\\{}$^_~<>|"'},
    **{char: "\\" + char for char in "#%& "},
    # Babel makes these active in some languages.
    **{char: rf"{{\char{ord(char)}}}" for char in ":;!?`"},
    **{char: rf"{{\{name}}}" for char, name in zip("ßæÆœŒøØłŁı", _LETTERS.split(), strict=True)},
    **{chr(ord("α") + k): rf"$\{name}$" for k, name in enumerate(_GREEK.split()) if name != "-"},
    **{char: rf"$\{name}$" for char, name in zip("ΓΔΘΛΞΠΣΥΦΨΩ", _CAPITALS.split(), strict=True)},
    "≻": r"$\succ$",
    "∼": r"$\sim$",
    "→": r"$\rightarrow$",
    "ℓ": r"$\ell$",
    "…": r"{\ldots}",
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327",
        "`'^~=u.\"rHvdc",
        strict=True,
    )
)
_LIGATURE = re.compile(r"([-',])(?=\1)")


def tex_text(text: str) -> str:
    return _LIGATURE.sub(r"\1{\\kern0pt}", "".join(map(_character, unicodedata.normalize("NFC", text))))


def _character(char: str) -> str:
    if char in _KNOWN:
        return _KNOWN[char]
    if " " < char <= "~":
        return char
    if unicodedata.category(char) == "Cf":
        return ""
    base, *marks = list(unicodedata.normalize("NFD", char))
    if base.isascii() and base.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        accent = _ACCENTS[marks[0]]
        letter = "\\" + base if base in "ij" and accent not in "dc" else base
        return f"\\{accent}{{{letter}}}"
    spelling = "" if char.isascii() else anyascii(char)
    if not (spelling and spelling.isprintable()):
        spelling = "" if unicodedata.category(char).startswith("M") else f"[U+{ord(char):04X}]"
    return rf"\swapreachchar{{{ord(char)}}}{{{''.join(map(_character, spelling))}}}"

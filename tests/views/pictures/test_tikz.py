import shutil
import subprocess

import pytest

import swapreach
from swapreach.views.pictures.drawing import picture_of
from swapreach.views.pictures.tex_text import tex_text
from tests.views.markets import HOSTILE, crossing, relay


def run(folder, program, *arguments):
    if shutil.which(program) is None:
        pytest.skip(f"{program} is not installed")
    command = [program, *arguments]
    return subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace")


def typeset(folder, source):
    """The log, and the text on the pages."""
    if not run(folder, "kpsewhich", "tikz.sty").stdout:
        pytest.skip("TikZ is not installed")
    (folder / "main.tex").write_text(source, encoding="ascii")
    done = run(folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "main")
    assert done.returncode == 0, done.stdout[-2000:]
    return (folder / "main.log").read_text(errors="replace"), run(folder, "pdftotext", "main.pdf", "-").stdout


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("50% & #1", r"50\%\ \&\ \#1"),
        ("a--b", r"a-{\kern0pt}-b"),
        ("Zoë í", r"Zo\"{e}\ \'{\i}"),
        ("Zoe\u0308", r"Zo\"{e}"),
        ("τ ≻ ß", r"$\tau$\ $\succ$\ {\ss}"),
        ("Ж张", r"\swapreachchar{1046}{Zh}\swapreachchar{24352}{Zhang}"),
        ("\ue000", r"\swapreachchar{57344}{[U+E000]}"),
    ],
)
def test_text_for_tex(text, expected):
    assert tex_text(text) == expected


def test_hostile_names_are_set_as_text(tmp_path):
    log, text = typeset(tmp_path, swapreach.draw(swapreach.solve(relay(HOSTILE)), "network").latex)
    assert "(1 page" in log and "Missing character" not in log
    for part in r"\input{absent}", "</script>", "$&#^_~%", "^^5cend", "<<|>>", "ZhangWei", "Ivan":
        assert part in text.replace(" ", "")


def test_a_sweep_of_unicode_compiles(tmp_path):
    codes = [*range(1, 0x500), *range(0x500, 0xD800, 197), *range(0xE000, 0x1FB00, 411)]
    names = ["".join(map(chr, codes[k : k + 30])) for k in range(0, len(codes), 30)]
    picture = swapreach.draw(relay(names), most_agents=200)
    log, _ = typeset(tmp_path, picture.latex)
    assert "Missing character" not in log


def test_fragments_fit_the_line_of_an_article_and_define_nothing(tmp_path):
    swapreach.draw(swapreach.solve(swapreach.load("figure-3")), blocks=True).save(tmp_path / "small.tikz")
    picture_of(crossing(80)).save(tmp_path / "large.tex")
    source = r"""\documentclass{article}\usepackage{tikz}\begin{document}
\noindent\input{small.tikz}\par
\begin{figure}\centering\input{large}\end{figure}
\ifdefined\swapreachfit leaked\fi \ifdefined\swapreachchar leaked\fi
\end{document}"""
    log, text = typeset(tmp_path, source)
    assert "Overfull" not in log and "leaked" not in text
    assert "a block" in text and "6,400 swaps" in text

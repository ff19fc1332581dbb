"""Text and formulas for LaTeX. Whatever a user wrote stays text, and needs no package."""

import re
import unicodedata
from collections.abc import Callable

from dbsat.render.document import markup


def _named(table: str) -> dict[str, str]:
    """From `2264:le 2265:ge`: code points and the commands that LaTeX itself has for them."""
    return {chr(int(code, 16)): "\\" + name for code, name in (pair.split(":") for pair in table.split())}


_SPECIAL = {
    **{character: "\\" + character for character in "&%$#_{}"},
    **{'"': "''", "[": "{[}", "]": "{]}", "\xa0": "~", "\u2026": r"\dots{}", "\u2010": "-", "\u2011": "-"},
    **{"\u2018": "`", "\u2019": "'", "\u201c": "``", "\u201d": "''", "\u201e": ",,", "\u2013": "--", "\u2014": "---"},
    **{"\xd0": "D", "\u0110": "D", "\u0111": "d"},  # the default font has no stroke for them
} | {
    character: command + "{}"
    for character, command in _named(
        "5c:textbackslash 7e:textasciitilde 5e:textasciicircum 3c:textless 3e:textgreater 7c:textbar df:ss e6:ae c6:AE "
        "153:oe 152:OE f8:o d8:O 142:l 141:L 131:i 237:j a3:pounds a7:S b6:P a1:textexclamdown bf:textquestiondown "
        "20ac:texteuro a9:copyright"
    ).items()
}
_ACCENTS = _named("300:` 301:' 302:^ 303:~ 304:= 306:u 307:. 308:\" 30a:r 30b:H 30c:v 323:d 327:c 328:c 326:c 331:b")
_GREEK = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon"
)
_MATH = {
    **{chr(0x3B1 + k): f"\\{name}" for k, name in enumerate(f"{_GREEK} varphi chi psi omega".split())},
    **{
        "\u03bf": "o",
        "\u2212": "-",
        "\u2032": "{}'",
        "\u2033": "{}''",
        "\xb0": r"{}^\circ",
        "\u2254": ":=",
        "\u2044": "/",
    },
    **{"\u2224": r"\not|", "\u2284": r"\not\subset", "\u2288": r"\not\subseteq", "\u228a": r"\subset_{\ne}"},
    **dict(
        zip(
            map(chr, (0x391, 0x392, 0x395, 0x396, 0x397, 0x399, 0x39A, 0x39C, 0x39D, 0x39F, 0x3A1, 0x3A4, 0x3A7)),
            (rf"\mathrm{{{letter}}}" for letter in "ABEZHIKMNOPTX"),
            strict=True,
        )
    ),
} | _named(
    "393:Gamma 394:Delta 398:Theta 39b:Lambda 39e:Xi 3a0:Pi 3a3:Sigma 3a5:Upsilon 3a6:Phi 3a8:Psi 3a9:Omega "
    "3f5:epsilon 3d5:phi 3d1:vartheta b5:mu 2113:ell 2135:aleph 2202:partial 2207:nabla 221e:infty 2205:emptyset "
    "2264:le 2265:ge 2a7d:le 2a7e:ge 2266:le 2267:ge 2260:ne 2248:approx 2261:equiv 223c:sim 2243:simeq 2245:cong "
    "221d:propto 226a:ll 226b:gg 227a:prec 227b:succ 2aaf:preceq 2ab0:succeq 227c:preceq 227d:succeq 227f:succeq "
    "227e:preceq 2208:in 2209:notin 220b:ni 2282:subset 2283:supset 2286:subseteq 2287:supseteq 222a:cup 2229:cap "
    "22c3:bigcup 22c2:bigcap 2216:setminus 2200:forall 2203:exists ac:neg 2227:wedge 2228:vee 22a4:top 22a5:bot "
    "22a2:vdash 22a8:models 2211:sum 220f:prod 222b:int 221a:surd b1:pm 2213:mp d7:times f7:div b7:cdot 22c5:cdot "
    "2217:ast 2218:circ 2022:bullet 22c6:star 2295:oplus 2297:otimes 2223:mid 2225:parallel 2016:Vert 2020:dagger "
    "230a:lfloor 230b:rfloor 2308:lceil 2309:rceil 27e8:langle 27e9:rangle 22ef:cdots 2190:leftarrow 2192:to "
    "2194:leftrightarrow 2191:uparrow 2193:downarrow 21a6:mapsto 21d0:Leftarrow 21d2:Rightarrow 21d4:Leftrightarrow "
    "27f9:Longrightarrow 27fa:Longleftrightarrow 25b7:triangleright 25c1:triangleleft ab:ll bb:gg"
)
_FORMS = {"<sub>": r"\textsubscript{%s}", "<super>": r"\textsuperscript{%s}", "<font>": r"\textbf{%s}"}
_OPERATORS = {">=": r"\ge ", "<=": r"\le ", "*": r"\cdot ", "ell": r"\ell ", "sum": r"\sum ", "min": r"\min "}


def escape(text: str, longest: int = 20) -> str:
    """A word of more than `longest` characters may break."""
    return " ".join(
        r"\allowbreak{}".join("".join(map(_character, piece)) for piece in pieces(word, longest))
        for word in unicodedata.normalize("NFC", text).split(" ")
    )


def pieces(word: str, longest: int = 20) -> list[str]:
    """A word too long for a narrow column, cut where it may break."""
    return re.findall(r".{1,8}[,-]|.{1,8}", word) if len(word) > longest or "-" in word else [word]


def _character(character: str) -> str:
    """One that LaTeX's own fonts lack is given by its number, as pdflatex would stop at it."""
    if character in _SPECIAL or " " <= character <= "~":
        return _SPECIAL.get(character, character)
    if character in _MATH:
        return rf"\ensuremath{{{_MATH[character]}}}"
    form, *codes = unicodedata.decomposition(character).split() or [""]
    if form.startswith("<"):
        return _FORMS.get(form, "%s") % "".join(_character(chr(int(code, 16))) for code in codes)
    parts = [chr(int(code, 16)) for code in (form, *codes) if code]
    if len(parts) == 1:
        return _character(parts[0])
    if parts and parts[1] in _ACCENTS and parts[0] not in _MATH:
        dotless = parts[0] in "ij" and unicodedata.combining(parts[1]) == unicodedata.combining("\u0301")
        return f"{_ACCENTS[parts[1]]}{{{chr(92) + parts[0] if dotless else _character(parts[0])}}}"
    if parts and parts[1] == "\u0338" and parts[0] in _MATH:
        return rf"\ensuremath{{\not{_MATH[parts[0]]}}}"
    return f"U+{ord(character):04X}"


def inline(text: str, reference: Callable[[str], str], longest: int = 20) -> str:
    """A paragraph's text. `reference` writes the number of a lemma."""

    def span(kind: markup.Kind, content: str) -> str:
        if kind == "text":
            return re.sub(r"^ = ", "~=~", escape(content, longest))
        return f"Lemma~{reference(content)}" if kind == "lemma" and content.isdigit() else _formula(content)

    return "".join(span(kind, content) for kind, content in markup.spans(markup.with_sizes(text)))


def _formula(formula: str) -> str:
    def token(each: str) -> str:
        if each in _OPERATORS or re.fullmatch(r"[A-Za-z0-9 +\-=<>()/|,']|\^2", each):
            return _OPERATORS.get(each, each)
        if re.fullmatch(r"_\w+", each):
            return f"_{{{each[1:]}}}"
        return rf"\mathit{{{each}}}" if each.isalpha() else rf"\mbox{{{escape(each)}}}"

    return f"${' '.join(''.join(map(token, markup.tokens(formula))).split()) or '{}'}$"

// The languages whose comments may hold diagrams. A new one is a row here.

import {
  blockComment,
  bracketedString,
  ESCAPE,
  escapedString,
  hazard,
  heredoc,
  insertion,
  lineComment,
  nestingComment,
  opaque,
  rawString,
  TAG,
  trailer,
  YAML_BLOCK,
} from "./delimiters.js";
import type { Delimiter } from "./lexer.js";

export interface Language {
  /** What a code fence or a `#!` line calls it, its extensions, and the names of files that have none. In lower case. */
  readonly names: string;
  readonly delimiters: readonly Delimiter[];
  /** What no comment or string of it may have. */
  readonly hazards?: Delimiter["hazards"];
  /** The line of a comment that a test's expected output follows. */
  readonly output?: RegExp;
  /** Whether a code block in a comment that names no language is in this one, and is run as a test. */
  readonly runsExamples?: boolean;
}

/** Doc comments are Markdown, where four spaces make a code block. */
const DOC = { setOff: 4 };
/** In these, any indent does. */
const INDENTED = { setOff: 1 };

const SLASHES = [lineComment(/\/\/[/!](?!\/)/, DOC), lineComment(/\/\//)];
const STARS = [blockComment(/\/\*[*!](?![*/])/, "*/", DOC), blockComment(/\/\*/, "*/")];
const NESTED_STARS = [{ ...nestingComment("/*", "*/"), open: /\/\*[*!](?![*/])/, ...DOC }, nestingComment("/*", "*/")];
const HASH_MARK = /#(?:[#':!](?= |$))?/;
const HASH = lineComment(HASH_MARK);
/** In a shell, `$#` and `a#b` begin no comment. */
const SPACED_HASH = lineComment(new RegExp(`(?<=^|[\\s;])${HASH_MARK.source}`));
const DASHES = lineComment(/--(?:-(?= |$))?/);
const SEMICOLONS = lineComment(/;{1,4}/);
const PERCENT = lineComment(/(?<!\\)%{1,3}/);

const DOUBLE = opaque(/"(?:[^"\\\n]|\\[\s\S])*"/);
const SINGLE = opaque(/'(?:[^'\\\n]|\\[\s\S])*'/);
const CHARACTER = opaque(/'(?:[^'\\\n]|\\.[^'\n]{0,8})'/);
/** A slash begins one where a value is due. */
const REGEXP = opaque(
  /\/(?<=(?:^|[(,=:[!&|?{;>~]|\b(?:return|when|if|unless|split|case))[ \t]*\/)(?![/*])(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//,
);

const JOINS_LINES = hazard(/(\\|\?\?\/)$/, "at the end of a line would join the next one to the comment");
const UNICODE_ESCAPE = hazard(/(?<!\\)(?:\\\\)*\\u\w{0,4}/, "would be read as a Unicode escape, even in a comment");
const DOLLAR = insertion(/\$[\w{(@]/);
const SHELL_WORDS = [ESCAPE, insertion(/\$[^\s|]|`/)];

const C_LINE = SLASHES.map((comment) => ({ ...comment, hazards: [JOINS_LINES] }));
const C = [...C_LINE, ...STARS, rawString(/\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\(/, ')$1"'), DOUBLE, CHARACTER];
const JS = [...SLASHES, ...STARS, escapedString(/(`)/, /\$\{/), DOUBLE, SINGLE, REGEXP];
const SHELL_HEREDOCS = [
  heredoc(/(?<!<)<<-? *(?:'([^'\n]+)'|"([^"\n]+)"|\\(\w+))/),
  heredoc(/(?<!<)<<-? *([^\s\d;&|<>()'"\\$=-][^\s;&|<>()]*)/, ...SHELL_WORDS),
];
const PRE: Delimiter = {
  kind: "block",
  open: /<pre\b[^>]*>(?:<code\b[^>]*>)?/i,
  close: () => "(?:</code>)?</(?:pre|PRE)>",
  hazards: [TAG],
  isHtml: true,
};
const HTML_COMMENT = blockComment(/<!--/, "-->", { hazards: [hazard(/--!>/, "would end the comment")] });

// biome-ignore format: a row for each.
export const LANGUAGES: readonly Language[] = [
  { names: "c h cc cpp cxx c++ hh hpp hxx h++ inl ipp cu cuh ino mm objc objective-c proto protobuf thrift glsl hlsl wgsl sol solidity v sv svh verilog dts dtsi jsonc json5 scss less", delimiters: C },
  { names: "m matlab octave", delimiters: [lineComment(/(?<=^[ \t]*)%{1,2}/), ...C] },
  { names: "css", delimiters: [...STARS, DOUBLE, SINGLE] },
  { names: "java", delimiters: [...SLASHES, ...STARS, escapedString(/(""")/), DOUBLE, CHARACTER], hazards: [UNICODE_ESCAPE] },
  { names: "kt kts kotlin", delimiters: [...SLASHES, ...NESTED_STARS, rawString(/(""")/, "$1", { hazards: [DOLLAR] }), DOUBLE, CHARACTER] },
  { names: "scala sc sbt", delimiters: [...SLASHES, ...NESTED_STARS, rawString(/(""")/, "$1", { hazards: [DOLLAR] }), DOUBLE, CHARACTER], hazards: [UNICODE_ESCAPE] },
  { names: "groovy gradle jenkinsfile nf", delimiters: [...SLASHES, ...STARS, escapedString(/("""|''')/, undefined, { hazards: [insertion(/\$/)] }), DOUBLE, SINGLE, REGEXP], hazards: [UNICODE_ESCAPE] },
  { names: "cs csharp c# csx", delimiters: [...SLASHES, ...STARS, rawString(/("{3,})/, "$1", { hazards: [insertion(/[{}]/)] }), rawString(/@\$?(")/, "$1", { close: () => '(?<!")(?:"")*"(?!")|(?<=@")"(?!")', hazards: [insertion(/[{}]/)] }), DOUBLE, CHARACTER] },
  { names: "go golang", delimiters: [lineComment(/\/\//, INDENTED), blockComment(/\/\*/, "*/", INDENTED), rawString(/(`)/), DOUBLE, CHARACTER], output: /^\s*(unordered )?output:/i },
  { names: "rs rust", delimiters: [...SLASHES, ...NESTED_STARS, rawString(/\b[bc]?r(#*)"/, '"$1'), escapedString(/(")/, undefined, { hazards: [insertion(/[{}]/)] }), CHARACTER], runsExamples: true },
  { names: "swift", delimiters: [...SLASHES, ...NESTED_STARS, rawString(/(#+)"""/, '"""$1'), escapedString(/(""")/), DOUBLE] },
  { names: "dart", delimiters: [...SLASHES, ...NESTED_STARS, rawString(/\br("""|''')/), escapedString(/("""|''')/, undefined, { hazards: [insertion(/\$/)] }), DOUBLE, SINGLE] },
  { names: "zig", delimiters: [opaque(/\\\\.*/), ...SLASHES, DOUBLE, CHARACTER] },
  { names: "js mjs cjs jsx javascript node ts mts cts tsx typescript deno", delimiters: JS },
  { names: "php phtml", delimiters: [rawString(/(?<![\s\S])(?=#!|\s*<(?!\?))|\?>/, "", { close: () => "<\\?|(?![^])" }), ...[...SLASHES, lineComment(/#(?!\[)/)].map((comment) => ({ ...comment, hazards: [hazard(/\?>/, "would end the PHP code")] })), ...STARS, heredoc(/<<< *["']?(\w+)/, ESCAPE, DOLLAR), escapedString(/(["'])/, undefined, { hazards: [DOLLAR] })] },
  { names: "py pyi pyw pyx pxd python ipython pypy bzl bazel starlark build workspace sconstruct sconscript snakefile gd", delimiters: [HASH, escapedString(/\b(?:[ft]r?|r[ft])("""|''')/i, undefined, { hazards: [insertion(/[{}]/)] }), escapedString(/\b(?:br?|rb)("""|''')/i), rawString(/\br("""|''')/i, "$1", { escapes: true, documents: true }), escapedString(/(?:\bu)?("""|''')/i, undefined, { documents: true }), DOUBLE, SINGLE] },
  { names: "rb ruby rake gemspec ru rakefile gemfile vagrantfile podfile brewfile cr crystal", delimiters: [lineComment(HASH_MARK, INDENTED), blockComment(/^=begin\b.*/, "", { close: () => "^=end\\b.*" }), trailer(/^__END__$/), heredoc(/<<[~-]?'([^'\n]+)'/), heredoc(/<<[~-]?(?:["`]([^"`\n]+)["`]|([A-Za-z_]\w*))/, ESCAPE, insertion(/#[{$@]/)), opaque(/\$['"`]|(?<![\w)\]])\?\\?['"`#]/), bracketedString(/%(?:[qQwWiIrx][^\w\s]|(?<![\w)\]]%)[([{|])/, insertion(/#[{$@]/)), REGEXP, escapedString(/(["`])/, /#\{/), escapedString(/(')/)] },
  { names: "pl pm t perl", delimiters: [lineComment(/(?<![$\\])#/), blockComment(/^=[a-z].*/, "", { close: () => "^=cut\\b.*|(?![^])", ...INDENTED }), trailer(/^__DATA__$/), heredoc(/<<~?'([^'\n]+)'/), heredoc(/<<~?(?:"([^"\n]+)"|([A-Za-z_]\w*))/, ESCAPE, insertion(/[$@][\w{]/)), opaque(/\$['"`]|(?<![\w$@%])(?:s|tr|y)([/|#!])(?:(?:(?!\1)[^\\\n]|\\.)*\1){2}/), bracketedString(/(?<![\w$@%>-])(?:q[qwrx]?|m|s) ?[([{</|!]/, insertion(/[$@][\w{]/)), REGEXP, escapedString(/(["'])/, undefined, { hazards: [insertion(/[$@][\w{]/)] })] },
  { names: "sh bash zsh ksh dash fish shell bats bashrc zshrc profile bash_profile pkgbuild", delimiters: [SPACED_HASH, opaque(/\\[\s\S]/), ...SHELL_HEREDOCS, escapedString(/\$(')/), rawString(/(')/), escapedString(/(")/, /\$\(/, { hazards: SHELL_WORDS })] },
  { names: "ps1 psm1 psd1 powershell pwsh", delimiters: [blockComment(/<#/, "#>"), SPACED_HASH, rawString(/@(["'])$/, "", { close: ([, quote]) => `^${quote}@`, hazards: SHELL_WORDS }), opaque(/`[\s\S]|"(?:[^"`\n]|`.)*"/), rawString(/(["'])/, "$1", { hazards: SHELL_WORDS })] },
  { names: "lua luau", delimiters: [rawString(/--\[(=*)\[/, "]$1]", { kind: "comment" }), DASHES, rawString(/\[(=*)\[/, "]$1]"), DOUBLE, SINGLE] },
  { names: "sql psql pgsql plsql mysql sqlite", delimiters: [DASHES, blockComment(/\/\*/, "*/", { hazards: [hazard(/\/\*/, "would begin another comment inside this one, in some databases")] }), rawString(/(\$\w*\$)/, "$1", { mayBeOperator: true }), rawString(/(')/), DOUBLE] },
  { names: "hs haskell elm purs", delimiters: [nestingComment("{-", "-}"), DASHES, rawString(/\[\w+\|/, "|]", { mayBeOperator: true }), escapedString(/(""")/), DOUBLE, CHARACTER] },
  { names: "ml mli ocaml", delimiters: [{ ...nestingComment("(*", "*)"), hazards: [hazard(/"|\{\w*\|/, "would begin a string, even in a comment")] }, rawString(/\{(\w*)\|/, "|$1}"), CHARACTER, escapedString(/(")/)] },
  { names: "fs fsi fsx fsharp f#", delimiters: [opaque(/\(\*\)/), nestingComment("(*", "*)"), ...SLASHES, rawString(/(""")/), CHARACTER, escapedString(/(")/)] },
  { names: "ex exs elixir", delimiters: [HASH, rawString(/@(?:module|type)?doc +~S("""|''')/, "$1", { kind: "docstring", ...DOC }), escapedString(/@(?:module|type)?doc +(?:~s)?(""")/, /#\{/, { kind: "docstring", ...DOC }), escapedString(/("""|''')/, /#\{/), opaque(/(?<!\w)\?\\?./), bracketedString(/~[a-zA-Z]+[([{</|]/), escapedString(/(")/, /#\{/), SINGLE] },
  { names: "erl hrl erlang escript", delimiters: [PERCENT, opaque(/\$\\?./), rawString(/("{3,})/), escapedString(/(")/), SINGLE] },
  { names: "el elisp emacs-lisp lisp cl scm scheme rkt racket clj cljs cljc clojure edn fnl", delimiters: [SEMICOLONS, nestingComment("#|", "|#"), opaque(/\\.|\?[";]/), escapedString(/(")/)] },
  { names: "r rscript", delimiters: [HASH, rawString(/\b[rR]"(-*)\(/, ')$1"'), escapedString(/(["'])/)] },
  { names: "jl julia", delimiters: [nestingComment("#=", "=#"), HASH, escapedString(/(""")/, /\$\(/, { documents: true, hazards: [insertion(/\$/)], ...DOC }), CHARACTER, escapedString(/(")/, /\$\(/, { hazards: [insertion(/\$/)] })] },
  { names: "nim nims", delimiters: [nestingComment("#[", "]#"), HASH, rawString(/(""")/), DOUBLE, CHARACTER] },
  { names: "html htm xhtml", delimiters: [HTML_COMMENT, PRE, rawString(/<(script|style|textarea)\b[^>]*>/, "</$1>")] },
  { names: "vue svelte astro", delimiters: [HTML_COMMENT, PRE, ...JS] },
  { names: "xml svg xsd xsl plist csproj", delimiters: [blockComment(/<!--/, "-->", { hazards: [hazard(/--/, "cannot stand in a comment of XML")] }), rawString(/<!\[CDATA\[/, "]]>")] },
  { names: "yaml yml", delimiters: [YAML_BLOCK, SPACED_HASH, escapedString(/(")(?<=(?:^|[:,-] |[[{,]) *")/), rawString(/(')(?<=(?:^|[:,-] |[[{,]) *')/, "", { close: () => "(?<!')(?:'')*'(?!')|(?<=[ [{,]')'(?!')" })] },
  { names: "toml", delimiters: [HASH, escapedString(/(""")/), rawString(/(''')/), DOUBLE, opaque(/'.*?'/)] },
  { names: "ini cfg conf cnf properties env service gitignore gitconfig editorconfig nginx tcl awk kconfig", delimiters: [lineComment(/(?<=^[ \t]*)(?:##?|;{1,3})/)] },
  { names: "makefile gnumakefile make mk mak justfile", delimiters: [rawString(/^(?:(?:export|override) +)?define\b.*\n/, "", { close: () => "^endef\\b", hazards: SHELL_WORDS }), { ...SPACED_HASH, hazards: [JOINS_LINES] }] },
  { names: "dockerfile containerfile docker", delimiters: [lineComment(/(?<=^[ \t]*)#/), ...SHELL_HEREDOCS] },
  { names: "cmake cmakelists.txt", delimiters: [rawString(/#\[(=*)\[/, "]$1]", { kind: "comment" }), HASH, rawString(/\[(=*)\[/, "]$1]"), escapedString(/(")/, undefined, { hazards: [DOLLAR] })] },
  { names: "tf tfvars hcl terraform", delimiters: [HASH, ...SLASHES, ...STARS, heredoc(/<<-?(\w+)/, insertion(/[$%]\{/)), DOUBLE] },
  { names: "nix", delimiters: [HASH, ...STARS, rawString(/''/, "", { close: () => "(?<!')''(?![$'\\\\])", hazards: [insertion(/\$\{/)] }), escapedString(/(")/, /\$\{/)] },
  { names: "graphql gql", delimiters: [HASH, rawString(/(""")/, "$1", { kind: "docstring", ...DOC }), DOUBLE] },
  { names: "tex latex sty cls", delimiters: [PERCENT, rawString(/\\begin\{([vV]erbatim|lstlisting)\}.*/, "\\end{$1}", { kind: "block" })] },
  { names: "vhd vhdl adb ads ada", delimiters: [DASHES, DOUBLE] },
  { names: "s asm nasm", delimiters: [lineComment(/(?<=^[ \t]*)(?:;{1,3}|[#@](?![a-z]))/), ...C] },
  { names: "f90 f95 f03 fortran", delimiters: [lineComment(/![!>]?/), DOUBLE, SINGLE] },
  { names: "vb vbs bas", delimiters: [lineComment(/'(?:'')?/), rawString(/(")/)] },
  { names: "vim vimrc", delimiters: [lineComment(/(?<=^[ \t]*)"/), heredoc(/<< *(?:trim +)?([A-Z]+)/)] },
];

// Each source is written once, with `@` where the diagram goes. What stands before the `@` stands before each row.
import { describe, expect, test } from "vitest";
import { findDiagrams } from "../../src/index.js";
import { edited, editedAt, GROWN, kindsIn, lines, PAIR, RAGGED, renaming, STRAIGHT, tidied } from "./support.js";

const filled = (source, rows) => source.replace(/^(.*)@(?=\n|$)\n?/m, (_, prefix) => lines(rows, prefix));
const lineOf = (source) => source.slice(0, source.search(/@(?=\n|$)/)).split("\n").length;

/** The code before each comment has what could be taken for the start of a string or of another comment. */
const COMMENTS = [
  ["a.c", `char q = '"', *s = "/* \\" ";\n// @\nint x;\n`],
  ["a.c", `/*\n   @\n*/\nint x;\n`],
  ["a.c", `  /*\n   * Flow\n   * @\n   * Words that follow it.\n   */\nchar *s = "*/";\n`],
  ["a.c", `/*\n** @\n*/\n`],
  ["a.c", `/*\n\t@\n*/\n`],
  ["a.cpp", `auto s = R"x( )" /* )x"; int n = 1'000;\n/// @\n`],
  ["a.m", `x = a';\n% @\n`],
  ["a.css", `a { content: "/*" }\n/*\n * @\n */\n`],
  ["A.java", `String s = """\n  \\""" /*\n  """;\n/**\n * <pre>\n * @\n * </pre>\n * @param a the first\n */\n`],
  ["A.java", `/**\n * <pre>{@code\n * @\n * }</pre>\n */\n`],
  ["a.kt", `val s = """\\"""\n/* /* */ " */\n// @\n`],
  ["a.scala", `val s = """\\"""\n/**\n  * @\n  */\n`],
  ["Jenkinsfile", `sh ''' " '''\n// @\n`],
  ["a.cs", `var a = @"\\"; var b = @"""x"""; var c = @"";\n/// @\n`],
  ["a.go", "var s = `\\`\n// Layout:\n//\n//\t@\n//\n// More.\npackage p\n"],
  ["a.go", "// Layout\n//   @\npackage p\n"],
  ["a.rs", `fn f<'a>(x: &'a str) { r#"""#; '"'; }\n/// Sends it on.\n///\n/// # Layout\n///\n/// @\n///\n/// Nothing else.\n`],
  ["a.rs", "//! Flow:\n//!\n//!     @\n"],
  ["a.rs", "/// ```\n/// @\n/// ```\n"],
  ["a.swift", `let s = #"""\n\\"""#\n/// @\n`],
  ["a.dart", `var s = r'''\\''';\n/// @\n`],
  ["a.zig", `const s =\n  \\\\ " /*\n;\n// @\n`],
  // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the source of a template.
  ["a.ts", "const a = `${f({ x: `\\`` }, '`')}`, r = /[`/]/, d = x / y / 2;\nreturn /`/;\n// @\n"],
  ["a.jsx", "const p = <p>It's here</p>;\n/**\n * @\n */\n"],
  ["a.php", `<p>It's "here</p>\n<?php $a = 'it\\'s'; ?>\n<b>'</b><?php\n#[A('x')]\n# @\n`],
  ["a.py", `x = "'''" + '#' # """\n# @\n`],
  ["a.py", `def f():\n    """Flow.\n\n    @\n    """\n    x = max(\n        1,\n    )\n\ndef g(a: int | None):\n    pass\n`],
  ["a.py", `x = f(1)\nclass A:\n    r'''\n    Flow::\n\n      @\n\n    More words.\n    '''  # noqa\n`],
  ["a.py", `"""\n.. code-block:: text\n\n    @\n"""\n`],
  ["a.rb", `a = %w(" (x)); b = ?'; c = $"; d = "#{h["'"]}"; e = x % y\nclass <<self; end\nf = /'/\n# Flow\n#  @\n`],
  ["a.rb", "=begin\n@\n=end\nputs 1\n"],
  ["a.pl", `my $n = $#a; s/'/x/; my $q = q{ {"} }; print $';\n# @\n`],
  ["a.pm", "=head1 FLOW\n\n  @\n\n=cut\n1;\n"],
  ["a.sh", `echo \\' $# "$(echo '"')" '\\' $'\\'' a#b $((1<<2)) <<<x\n# @\n`],
  ["run", "#!/usr/bin/env -S python3.11\nx = 1\n'''\n@\n'''\n"],
  ["a.ps1", "$a = \"`\"\"\n<#\n  @\n#>\n"],
  ["a.lua", `s = [==[ ]] " ]==]\n--[[\n@\n]]\n`],
  ["a.lua", "s = '[['\n--- @\n"],
  ["a.sql", `select 'it''s', $$'$$, "'";\n-- @\n`],
  ["a.hs", `f' = "{-"\n{- With {- one -} inside:\n   @\n-}\n`],
  ["a.ml", `let c = '"' and s = {x|"|x}\n(*\n   @\n*)\n`],
  ["a.fs", "let f = (*)\n/// @\n"],
  ["a.ex", `c = ?"\ns = ~r/"/\n@moduledoc """\n@\n"""\n`],
  ["a.erl", `f() -> $".\n%%@\n`],
  ["a.el", `(insert ?" ?\\")\n;;; @\n`],
  ["a.R", `s <- r"(")"\n#' @\n`],
  ["a.jl", `x = a'\n"""\n@\n"""\nf() = 1\n`],
  ["a.jl", "#=\n@\n=#\n"],
  ["a.nim", `let s = """\\"""\n## @\n`],
  ["a.html", `<script>"<pre>"</script>\n<pre class="x"><code>\n@\n</code></pre>\n`],
  ["a.vue", "<script>\n// @\n</script>\n"],
  ["a.yml", `a: it's\nb: 'it''s'\nc: ''\nd: "\\""\ne: |\n  "\n# @\nf: 1\n`],
  ["a.yml", "- a: x > y\n  # @\n  b: 1\n"],
  ["a.toml", `a = '\\'\nb = '"""'\n# @\n`],
  ["a.ini", "; @\n"],
  [".gitignore", "# @\n"],
  ["Makefile.in", "all:\n\t# @\n"],
  ["Dockerfile.dev", "RUN echo '\n# @\n"],
  ["CMakeLists.txt", "#[[\n@\n]]\n"],
  ["a.tf", `a = "#"\n# @\n`],
  ["a.nix", `a = '' ''\${x} ''' " '';\n# @\n`],
  ["a.graphql", `"""\n@\n"""\n`],
  ["a.tex", "50\\% \n\\begin{verbatim}\n@\n\\end{verbatim}\n"],
  ["a.tex", "% @\n"],
  ["a.vhd", "-- @\n"],
  ["a.s", "; @\n"],
  ["a.f90", "!> @\n"],
  ["a.vb", `s = "'"\n' @\n`],
  ["a.vim", '" @\n'],
];

describe.each(COMMENTS)("%s: %j", (name, source) => {
  test("only the rows of its diagram change", () => {
    expect(edited(name, filled(source, PAIR))).toBe(filled(source, GROWN));
    expect(editedAt(name, filled(source, PAIR), lineOf(source))).toBe(filled(source, GROWN));
    expect(tidied(name, filled(source, RAGGED))).toBe(filled(source, STRAIGHT));
  });
});

/** The rows of each string begin as a comment of its language does. */
const STRINGS = [
  ["a.cpp", 'auto s = u8R"x(\n)"\n// @\n)x";\n'],
  ["A.java", 'var s = """\n    // @\n    """;\n'],
  ["a.kt", 'val s = """\n// @\n"""\n'],
  ["Jenkinsfile", 'sh """\n@\n"""\n'],
  ["a.cs", 'var s = @"a ""\n// @\n";\n'],
  ["a.cs", 'var s = """"\n"""\n// @\n"""";\n'],
  ["a.go", "const s = `\n// @\n`\n"],
  ["a.rs", 'let s = "\\\n// @\n";\n'],
  ["a.rs", 'let s = br##"\n"#\n// @\n"##;\n'],
  ["a.swift", 'let s = """\n  // @\n  """\n'],
  ["a.dart", "var s = '''\n// @\n''';\n"],
  ["a.js", "const s = `\\`\n// @\n`;\n"],
  ["a.php", "<?php\n$s = <<<'END'\n  # @\n  END;\n"],
  ["a.php", "<?php f(); ?>\n# @\n"],
  ["a.php", '<?php $s = "\n# @\n";\n'],
  ["a.py", 'EXPECTED = """\n# @\n"""\n'],
  ["a.py", 'check(\n    """\n    @\n    """\n)\n'],
  ["a.py", 'x = \\\n"""\n@\n"""\n'],
  ["a.py", '"""\n@\n""".strip()\n'],
  ["a.py", 'f"""\n@\n"""\n'],
  ["a.py", 'b"""\n@\n"""\n'],
  ["a.rb", "s = <<~TEXT\n  # @\nTEXT\n"],
  ["a.rb", "f(<<A, <<B)\na\nA\n# @\nB\n"],
  ["a.rb", "s = <<-'a b'\n# @\n  a b\n"],
  ["a.rb", "s = %q{ {}\n# @\n}\n"],
  ["a.rb", "x = 1\n__END__\n# @\n"],
  ["a.pl", 'print <<"END";\n# @\nEND\n'],
  ["a.pl", "print qq[\n# @\n];\n"],
  ["a.pl", "__DATA__\n# @\n"],
  ["a.sh", "cat <<EOF | less\nEOF2\n# @\nEOF\n"],
  ["a.sh", "cat <<- 'E F'\n\t# @\n\tE F\n"],
  ["a.sh", "cat <<!\n# @\n!\n"],
  ["a.sh", "echo '\n# @\n'\n"],
  ["a.sh", 'echo "\\"\n# @\n"\n'],
  ["a.ps1", '$s = @"\n"\n# @\n"@\n'],
  ["a.lua", "s = [=[ ]]\n-- @\n]=]\n"],
  ["a.sql", "select $x$\n-- @\n$x$;\n"],
  ["a.sql", "select '\n-- @\n';\n"],
  ["a.hs", "s = [r|\n-- @\n|]\n"],
  ["a.ex", 's = """\n# @\n"""\n'],
  ["a.clj", '(def s "\n;; @\n")\n'],
  ["a.R", "s <- '\n# @\n'\n"],
  ["a.jl", 's = """\n# @\n"""\n'],
  ["a.html", "<textarea>\n@\n</textarea>\n"],
  ["a.xml", "<a><![CDATA[\n@\n]]></a>\n"],
  ["a.yaml", 'a: "\n  # @\n  "\n'],
  ["a.yaml", "a: 'it''s\n  # @\n  '\n"],
  ["a.toml", "a = '''\n# @\n'''\n"],
  ["Makefile", "define X\n# @\nendef\n"],
  ["Dockerfile", "COPY <<EOF /a\n# @\nEOF\n"],
  ["a.cmake", "set(a [[\n# @\n]])\n"],
  ["a.tf", "a = <<-EOT\n  # @\n  EOT\n"],
  ["a.nix", "a = ''\n  # @\n'';\n"],
];

describe.each(STRINGS)("%s: %j", (name, source) => {
  test("a string is never tidied, and is edited only by its line", () => {
    const ragged = filled(source, RAGGED);
    expect(tidied(name, ragged)).toBe(ragged);
    expect(() => tidied(name, ragged, { line: lineOf(source) })).toThrow("this is in a string, whose blanks may matter, so it is never tidied");
    expect(findDiagrams(filled(source, PAIR), { file: name })).toEqual([]);
    expect(editedAt(name, filled(source, PAIR), lineOf(source))).toBe(filled(source, GROWN));
  });
});

test.each([
  "a:\n  desc: |\n    @\n  b: 1\nc: 2\n",
  "- >- # why\n\n  @\n- x\n",
  "- a: !tag &x |+\n    # @\n  b: 1\n",
  "a: |2\n  @\n",
  "--- |\n@\n--- x\n",
])("a YAML block is edited, and not tidied: %j", (source) => {
  expect(edited("a.yaml", filled(source, PAIR))).toBe(filled(source, GROWN));
  expect(tidied("a.yaml", filled(source, RAGGED))).toBe(filled(source, RAGGED));
});

test("a comment ends a YAML block that is further in, and an empty block holds nothing", () => {
  expect(kindsIn("a.yaml", filled("a:\n  b: |\n    x\n  # @\n", PAIR))).toEqual(["comment"]);
  expect(kindsIn("a.yaml", filled("- b: |\n  # @\n", PAIR))).toEqual(["comment"]);
  expect(kindsIn("a.yaml", filled("b: |1\n   x\n # @\n", PAIR))).toEqual(["value"]);
});

test("no row of a YAML block goes left of its first", () => {
  expect(() => edited("a.yaml", filled("a: |\n  @\n", PAIR), (diagram) => diagram.move(0, 0, 2))).toThrow("a.yaml:2: YAML takes the indent of a block from its first row");
});

test.each([
  ["a.c", "/*\n * @\n */\n", "**/*.ts", '"*/" would end the comment'],
  ["a.rs", "/*\n * @\n */\n", "GET /api/*", '"/*" would begin another comment inside this one'],
  ["a.sql", "/*\n@\n*/\n", "a/*", '"/*" would begin another comment inside this one, in some databases'],
  ["a.hs", "{-\n@\n-}\n", "-}", '"-}" would end the comment'],
  ["a.ml", "(*\n@\n*)\n", '5"', '""" would begin a string, even in a comment'],
  ["A.java", "// @\n", "C:\\users", '"\\users" would be read as a Unicode escape, even in a comment'],
  ["a.php", "<?php\n// @\n", "?>", '"?>" would end the PHP code'],
  ["a.lua", "--[=[\n@\n]=]\n", "]=]", '"]=]" would end the comment'],
  ["a.py", '"""\n@\n"""\n', '"""', '""""" would end the string'],
  ["a.py", '"""\n@\n"""\n', "a\\N", '"\\N" would be read as an escape in the string'],
  ["a.py", 'x = f"""\n@\n"""\n', "{a", '"{" would be read as code in the string'],
  ["a.js", "x = `\n@\n`\n", "$" + "{a}", '"$' + '{" would be read as code in the string'],
  ["a.rb", "x = <<A\n@\nA\n", "#{a}", '"#{" would be read as code in the string'],
  ["a.sh", "cat <<A\n@\nA\n", "$HOME", '"$H" would be read as code in the string'],
  ["a.kt", 'x = """\n@\n"""\n', "$a", '"$a" would be read as code in the string'],
  ["a.html", "<pre>\n@\n</pre>\n", "List<T>", '"<T>" would be read as HTML'],
  ["a.html", "<pre>\n@\n</pre>\n", "</pre>", '"</pre>" would end the block'],
  ["a.html", "<pre>\n@\n</pre>\n", "&copy;", '"&copy;" would be read as HTML'],
])("in %s, %j, the label %s is refused", (name, source, label, reason) => {
  expect(() => editedAt(name, filled(source, PAIR), lineOf(source), renaming(label))).toThrow(`${name}:${lineOf(source)}: ${reason}`);
});

test.each([
  ["a.c", "/*\n * @\n */\n", "GET /api/*"],
  ["a.rs", "// @\n", "*/ C:\\users"],
  ["A.java", "// @\n", "C:\\\\users"],
  ["a.py", 'r"""\n@\n"""\n', "a\\N '''"],
  ["a.sh", "cat <<'A'\n@\nA\n", "$HOME \\"],
  ["a.html", "<pre>\n@\n</pre>\n", "a < b & c"],
])("in %s, %j, the label %s is only text", (name, source, label) => {
  expect(editedAt(name, filled(source, PAIR), lineOf(source), renaming(label))).toContain(`| ${label} |`);
});

test("what was harmless there before may stay", () => {
  const source = (rows) => `"""\n${lines(rows)}"""\n`;
  expect(edited("a.py", source(["+---+", "| a |", "+---+", "  \\ x"]), renaming("b"))).toBe(source(["+---+", "| b |", "+---+", "  \\ x"]));
});

test("a row of a C comment may not come to end in a backslash, nor one of XML have two dashes", () => {
  expect(() => edited("a.c", lines(["    +---+", " \\  | a |", "    +---+"], "// "), (diagram) => diagram.delete(0))).toThrow("would join the next one to the comment");
  expect(() => edited("a.xml", `<!--\n${lines(["┌───┐", "│ a │", "└───┘"])}-->\n`, renaming("--x"))).toThrow('"--" cannot stand in a comment of XML');
});

describe("what opens and closes a comment", () => {
  const sharing = (opener, prefix, closer) => (rows) => `${opener}${rows.join(`\n${prefix}`)}${closer}\nint x;\n`;

  test.each([
    ["a.c", sharing("/* ", " * ", " */")],
    ["a.c", sharing("/*\n * ", " * ", "  */ int y;")],
    ["a.c", sharing("int y; /* ", "          ", "\n*/")],
    ["a.py", sharing('    """', "    ", '"""')],
    ["a.py", sharing('    """', "       ", '\n    """')],
    ["a.md", sharing("- <pre>", "  ", "</pre>\n")],
  ])("stays before the first row and after the last, in %s", (name, host) => {
    expect(edited(name, host(PAIR))).toBe(host(GROWN));
    expect(tidied(name, host(RAGGED))).toBe(host(STRAIGHT));
  });

  test("stays when the diagram goes", () => {
    expect(edited("a.c", sharing("/* ", " * ", " */")(STRAIGHT), (diagram) => diagram.delete(0))).toBe("/* */\nint x;\n");
  });

  test("stays on each row, in one column if it was", () => {
    const each = (rows, width = 0) => rows.map((row) => `  /* ${row.padEnd(width)} */\n`).join("");
    expect(edited("a.c", each(PAIR, 20))).toBe(each(GROWN, 20));
    expect(edited("a.c", each(PAIR))).toBe(each(GROWN, 16));
    expect(edited("a.c", each([...PAIR, "  |"]), renaming("x"))).toBe(each([PAIR[0], "| x |--->| b |", PAIR[2], "  |"]));
  });
});

test.each([
  ["a.py", PAIR.map((row) => `print("${row}")\n`).join("")],
  ["a.c", PAIR.map((row) => `  "${row}\\n"\n`).join("")],
  ["a.py", PAIR.map((row) => `x = 1  # ${row}\n`).join("")],
  ["a.c", "  i++;\n  j++;\n"],
  ["a.txt", PAIR.map((row) => `echo '${row}'\n`).join("")],
  ["a.md", `\`\`\`js\n${PAIR.map((row) => `log("${row}");\n`).join("")}\`\`\`\n`],
])("rows of code are not a diagram: %s %j", (name, text) => {
  expect(findDiagrams(text, { file: name })).toEqual([]);
  expect(() => tidied(name, text, { line: 2 })).toThrow("this is in lines of code");
});

test("a picture in bare code, or in what is never closed, is unsure", () => {
  expect(kindsIn("a.c", `#if 0\n${lines(PAIR)}#endif\n`)).toEqual(["unsure"]);
  expect(kindsIn("a.py", `"""\n${lines(PAIR, "# ")}`)).toEqual(["unsure"]);
  expect(kindsIn("a.js", `${"`${".repeat(5000)}\n${lines(PAIR, "// ")}`)).toEqual(["unsure"]);
});

test.each([
  ["a_test.go", "func Example() {\n\t// Output:\n\t// @\n}\n"],
  ["a.py", '"""\n>>> show()\n@\n"""\n'],
  ["a.ll.c", "// CHECK: @\n"],
  ["a.golden", "@\n"],
])("what a test expects is not tidied: %s", (name, source) => {
  expect(kindsIn(name, filled(source, PAIR))).toEqual(["output"]);
  expect(tidied(name, filled(source, RAGGED))).toBe(filled(source, RAGGED));
});

test("a diagram before a test's output is tidied, and a string in Rust's doc test is not", () => {
  const go = (rows) => `${lines(rows, "// ")}// Output:\n${lines(RAGGED, "// ")}`;
  expect(tidied("a.go", go(RAGGED))).toBe(go(STRAIGHT));
  expect(kindsIn("a.rs", filled('/// ```no_run\n/// let s = "\n/// @\n/// ";\n/// ```\n', PAIR))).toEqual(["string"]);
});

test("a docstring with escapes is not tidied, as its columns are not those that show", () => {
  const text = `"""\n${lines(["+-----+", "| a\\\\b |", "+-----+"])}"""\n`;
  expect(tidied("a.py", text)).toBe(text);
});

test("a sum is no box", () => {
  for (const sum of ["x = a + b + c\ny = d + e + f\n", "a + b - c + d\ne + f - g + h\n", "a + b + c\nd | e | f\ng + h + i\n"])
    expect(findDiagrams(sum)).toEqual([]);
});

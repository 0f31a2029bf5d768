package dev.scalaapi.processor.read.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentParserTest {
    private final Problems problems = new Problems();

    static Stream<Arguments> clean() {
        return Stream.of(
                arguments("[yes, no, on, NO, True, ~, '1']", "['yes','no','on','NO',true,null,'1']"),
                arguments("a: [010, 0x1F, 0o17, +1.50, .5, 1_000]", "{'a':[10,31,15,1.50,0.5,'1_000']}"),
                arguments("a: [.inf, 12e45678, 2001-01-01, 12:30]", "{'a':['.inf','12e45678','2001-01-01','12:30']}"),
                arguments("200: a\ntrue: b\nnull: c\n1.10: d", "{'200':'a','true':'b','null':'c','1.10':'d'}"),
                arguments("a: !!str 1\nb: !!int '2'", "{'a':'1','b':2}"),
                arguments("a: |\r\n  x\r\n  y\r\n", "{'a':'x\\ny\\n'}"),
                arguments("%YAML 1.1\n---\na: 1\n---\n", "{'a':1}"),
                arguments("{\n\t\"a\":\t\"\\/\\u00e9\"\n}", "{'a':'/\u00e9'}"),
                arguments("{a: 1}", "{'a':1}"),
                arguments("a: x\n  \ty", "{'a':'x y'}"),
                arguments("a: \"\\L\\P\"", "{'a':'\u2028\u2029'}"),
                arguments("a: &v1.0 1\nb: *v1.0", "{'a':1,'b':1}"),
                arguments("a: &a {x: 1, y: 1}\nb: {x: 2, <<: *a}", "{'a':{'x':1,'y':1},'b':{'x':2,'y':1}}"),
                arguments("b: {<<: [{x: 1}, {x: 2, y: 2}], y: 3, '<<': 4}", "{'b':{'x':1,'y':3,'<<':4}}"));
    }

    @ParameterizedTest
    @MethodSource("clean")
    void reads(String text, String json) {
        assertThat(parse(text, "f.yaml").toJson()).isEqualTo(json.replace('\'', '"'));
        assertThat(messages()).isEmpty();
    }

    static Stream<Arguments> harmless() {
        return Stream.of(
                arguments("a: {x: 1, y: 2}\na: {y: 2, x: 1}", "{'a':{'y':2,'x':1}}", "f.yaml:2:1: duplicate key"),
                arguments("description: a\ndescription: b", "{'description':'b'}", "f.yaml:2:1: duplicate key"),
                arguments("a: 1\nb: x\u0001\u0080", "{'a':1,'b':'x\\u0001\u0080'}", "f.yaml:2:5: YAML allows no raw"),
                arguments("a: |\n    \n  x\n", "{'a':'\\nx\\n'}", "f.yaml:3:3: YAML allows no spaces"),
                arguments("a: |\n  x\n\t\nb: 1", "{'a':'x\\n','b':1}", "f.yaml:3:1: YAML allows no tab"),
                arguments("a: !include b", "{'a':'b'}", "f.yaml:1:1: the YAML tag !include"),
                arguments("{\"a\": [1,],}", "{'a':[1]}", "f.yaml:1:10: JSON allows no comma"),
                arguments("// c\n{/*\n*/\"a\": 1}", "{'a':1}", "f.yaml:1:1: JSON allows no comments"),
                arguments("{\"a\": \"\t\"}", "{'a':'\\t'}", "f.yaml:1:8: JSON allows no raw"));
    }

    @ParameterizedTest
    @MethodSource("harmless")
    void warnsAndReads(String text, String json, String warning) {
        assertThat(parse(text, "f.yaml").toJson()).isEqualTo(json.replace('\'', '"'));
        assertThat(messages()).singleElement().asString().startsWith(warning);
        assertThat(problems.hasErrors()).isFalse();
    }

    static Stream<Arguments> faulty() {
        return Stream.of(
                arguments("f.yaml", "# nothing\n", "1:1: the file is empty"),
                arguments("f.yaml", "a: 1\nb: 2\na: 3", "3:1: duplicate key \"a\": line 1 has it too"),
                arguments("f.json", "{\"a\": 1,\r\n \"a\": \"1\"}", "2:2: duplicate key \"a\": line 1 has it too"),
                arguments("f.yaml", "a: 1\n---\nb: 2", "3:1: a second YAML document"),
                arguments("f.yaml", "a: b: c", "1:5: invalid YAML: mapping values are not allowed here; check"),
                arguments("f.yaml", "a:\n\tb: 1", "2:1: invalid YAML: found character '\\t(TAB)'"),
                arguments("f.yaml", "a:\n\u00a0\u00a0b: 1", "2:1: the line is indented with no-break spaces"),
                arguments("f.yaml", "a:\u00a01\nb: 2", "2:2: invalid YAML: a colon on this line or the one before"),
                arguments("f.yaml", "```yaml\na: 1", "1:1: invalid YAML: the line is a Markdown code fence"),
                arguments("f.json", "[NaN]", "1:2: invalid JSON: NaN is not a JSON number"),
                arguments("f.yaml", "a: {{x}}", "1:5: a key must be text"),
                arguments("f.yaml", "a: &base 1\nb: *bsae", "2:1: the alias *bsae has no anchor before it; did you"),
                arguments("f.yaml", "a: &a [*a]", "1:8: the alias *a stands inside its own anchor"),
                arguments("f.yaml", "<<: 1", "1:1: the merge key << takes a mapping"),
                arguments("f.json", "{\"a\": 1\n \"b\": 2}", "2:2: invalid JSON: expected ',' or '}', found '\"'"),
                arguments("f.json", "{\"a\": 01}", "1:7: invalid JSON: expected a value, found '0' (at /a)"),
                arguments("f.json", "{\"a\": \"\\d\"}", "1:9: invalid JSON: expected an escape"),
                arguments("f.json", "{\"a\": \"x", "1:7: invalid JSON: the string is not closed"),
                arguments("f.json", "{} x", "1:4: invalid JSON: expected the end of the file"),
                arguments("f.json", "[1e999999999]", "1:2: the number is longer than the limit"),
                arguments("f.json", "[".repeat(100_000), "1:257: the nesting is deeper than the limit of 256"),
                arguments("f.yaml", "- ".repeat(100_000), "1:513: the nesting is deeper than the limit of 256"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("faulty")
    void namesTheCauseAndItsPlace(String file, String text, String error) {
        DocumentParser.parse(text, file, problems);
        assertThat(messages()).singleElement().asString().startsWith(file + ":" + error);
        assertThat(problems.hasErrors()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"a\": {\n  \"b/c\":\n    [0, 1]}}", "a:\r\n  b/c:\r\n    [0, 1]"})
    void aMemberStandsWhereItsKeyDoes(String text) {
        Node list = parse(text, "f").get("a").get("b/c");
        assertThat(list.location()).hasToString("f:2:3");
        assertThat(list.items().get(1).location()).hasToString("f:3:9");
        assertThat(list.items().get(1).location().pointer()).hasToString("/a/b~1c/1");
    }

    @Test
    void anAliasIsACopyWithItsOwnPointerAndTheAnchorsLines() {
        Node root = parse("a: &a\n  x: {y: 1}\nb: *a\nc:\n  <<: *a", "f");
        for (String key : List.of("b", "c")) {
            Node copy = root.get(key).get("x").get("y");
            assertThat(copy.location().pointer()).hasToString("/" + key + "/x/y");
            assertThat(copy.location()).hasToString("f:2:7");
        }
    }

    @Test
    void aliasesCannotNestBeyondTheLimit() {
        String deep = "[".repeat(200) + "%s" + "]".repeat(200);
        DocumentParser.parse("a: &a " + deep.formatted("1") + "\nb: " + deep.formatted("*a"), "f", problems);
        assertThat(messages()).singleElement().asString().contains("nesting is deeper");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"a: &a {b: [1, \"x\\n\"]}\nc:\n  <<: *a\n  d: |\n    e\n", "{\"a\": [1.5, \"\\u00e9\", null]}"})
    void damagedTextGivesATreeOrAnError(String sound) {
        Random random = new Random(1);
        String noise = "{}[]:,\"'\\\n\r\t &*!|>%#/-0u\u0000\ud83d";
        for (int i = 0; i < 3000; i++) {
            StringBuilder text = new StringBuilder(sound);
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                text.setCharAt(random.nextInt(text.length()), noise.charAt(random.nextInt(noise.length())));
            }
            text.setLength(random.nextBoolean() ? text.length() : random.nextInt(text.length()));
            Problems found = new Problems();
            boolean read = DocumentParser.parse(text.toString(), "f", found).isPresent();
            assertThat(read || found.hasErrors()).as("%s", text).isTrue();
        }
    }

    private Node parse(String text, String file) {
        return DocumentParser.parse(text, file, problems).orElseThrow(() -> new AssertionError(messages()));
    }

    private List<String> messages() {
        return problems.all().stream().map(Problem::text).toList();
    }

    /** Found by fuzzing: JSON's grammar allows it, though stricter parsers refuse it. */
    @Test
    void keepsHalvesOfSurrogatePairsInAKey() {
        Node read = DocumentParser.parse("{\"\\ud8314\\udd1e\": 1}", "a.json", new Problems())
                .orElseThrow();
        Node again =
                DocumentParser.parse(read.toJson(), "b.json", new Problems()).orElseThrow();

        assertThat(again.members()).containsOnlyKeys((char) 0xd831 + "4" + (char) 0xdd1e);
    }
}

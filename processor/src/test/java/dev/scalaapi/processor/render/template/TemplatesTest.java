package dev.scalaapi.processor.render.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.DocumentParser;
import dev.scalaapi.processor.report.Problems;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesTest {
    record Tree(String name, List<Tree> children) {}

    record Thing(
            String name,
            String note,
            @Nullable String absent,
            List<String> items,
            Map<String, Node> vendorExtensions) {}

    private static final Thing THING = new Thing(
            "a<b>",
            "",
            null,
            List.of("x", "y", "z"),
            DocumentParser.parse(
                            "{x-on: true, x-off: false, x-owner: {team: core}, x-list: [{a: 1}, {b: 2}]}",
                            "x.yaml",
                            new Problems())
                    .orElseThrow()
                    .members());

    private static String render(Object data, String main, String... partials) {
        Map<String, String> texts = new HashMap<>(Map.of("main", main));
        for (int i = 0; i < partials.length; i += 2) {
            texts.put(partials[i], partials[i + 1]);
        }
        return new Templates(
                        name -> Optional.ofNullable(texts.get(name))
                                .map(text -> new TemplateSource(name + ".mustache", text)),
                        Map.of("twice", text -> text + text),
                        Map::of,
                        (name, seen) -> {})
                .render("main", data);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {{name}}{{absent}}                                                       | a<b>
            {{^note}}1{{/note}}{{^absent}}2{{/absent}}{{#note}}3{{/note}}            | 12
            {{#items}}{{#-first}}<{{/-first}}{{-index}}{{.}}{{^-last}},{{/-last}}{{/items}} | <1x,2y,3z
            {{#vendorExtensions.x-on}}on{{/vendorExtensions.x-on}}                   | on
            {{^vendorExtensions.x-off}}off{{/vendorExtensions.x-off}}                | off
            {{^vendorExtensions.x-none}}none{{/vendorExtensions.x-none}}             | none
            {{vendorExtensions.x-owner.team}}{{vendorExtensions.x-owner.lead}}       | core
            {{vendorExtensions.x-owner}}                                             | {"team":"core"}
            {{#vendorExtensions.x-list}}{{a}}{{b}}{{name}}{{/vendorExtensions.x-list}} | 1a<b>2a<b>
            {{#vendorExtensions}}{{x-on}}{{x-none}}{{/vendorExtensions}}             | true
            {{#lambda.uppercase}}{{name}}{{/lambda.uppercase}}                       | A<B>
            {{#lambda.twice}}ab{{/lambda.twice}}                                     | abab
            {{=<% %>=}}{{<%name%>}}                                                  | {{a<b>}}
            """)
    void rendersData(String template, String expected) {
        assertThat(render(THING, template)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lowercase  | Pet ID         | pet id
            titlecase  | the pet store  | The Pet Store
            camelcase  | HTTPServer_url | httpServerUrl
            pascalcase | find-pets      | FindPets
            snakecase  | findPetsById   | find_pets_by_id
            kebabcase  | findPetsById   | find-pets-by-id
            json       | a"b            | "a\\"b"
            string     | é\\            | "\\u00e9\\\\"
            comment    | /* a */        | &#47;* a *&#47;
            xml        | <a&b>          | &lt;a&amp;b&gt;
            url        | a b/c          | a%20b%2Fc
            """)
    void appliesLambdas(String lambda, String text, String expected) {
        assertThat(render(THING, "{{#lambda." + lambda + "}}" + text + "{{/lambda." + lambda + "}}"))
                .isEqualTo(expected);
    }

    @Test
    void indentsRecursivePartials() {
        Tree tree = new Tree("a", List.of(new Tree("b", List.of(new Tree("c", List.of()))), new Tree("d", List.of())));
        String partial = "{{name}} {\n\n{{#children}}\n  {{> tree}}\n{{/children}}\n}\n";
        assertThat(render(tree, "{{> tree}}\n", "tree", partial))
                .isEqualTo("a {\n\n  b {\n\n    c {\n\n    }\n  }\n  d {\n\n  }\n}\n");
    }

    @Test
    void leavesNoLineForAnEmptyPartial() {
        assertThat(render(THING, "a\n  {{> none}}\n  {{> one}}\n  {{> one}}\nb({{> one}})", "none", "", "one", "1\n"))
                .isEqualTo("a\n  1\n  1\nb(1\n)");
    }

    @Test
    void namesTheFileAndLineOfAMisspeltVariable() {
        assertThatThrownBy(() -> render(
                        THING, "{{> part}}\n", "part", "{{> ok}}\n{{> ok}}\n{{#items}}{{nmae}}{{/items}}", "ok", ""))
                .hasMessage("part.mustache:3:1: unknown variable \"nmae\"; did you mean \"name\"?");
        assertThatThrownBy(() -> render(THING, "\n{{^itmes}}{{/itmes}}"))
                .hasMessageContainingAll("main.mustache:2:1", "\"items\"");
        assertThatThrownBy(() -> render(THING, "{{#lambda.upercase}}{{/lambda.upercase}}"))
                .hasMessageContaining("did you mean \"uppercase\"");
    }

    @Test
    void reportsOtherFaultsWithTheirLines() {
        assertThatThrownBy(() -> render(THING, "{{> ok}}\n{{#items}}\n", "ok", ""))
                .hasMessageContainingAll("main.mustache:2:1", "close tag");
        assertThatThrownBy(() -> render(THING, "\n{{#note}}{{> gone}}{{/note}}"))
                .hasMessage("main.mustache:2:1: there is no partial \"gone\"");
        assertThatThrownBy(() -> render(THING, "\n\n{{}}")).hasMessage("main.mustache:3:1: a tag has no name");
        assertThatThrownBy(() -> render(THING, "{{> main}}")).hasMessageContaining("without end");
    }

    @Test
    void reachesNoMethodOfOtherClasses() {
        assertThatThrownBy(() -> render(THING, "{{name.getClass}}")).isInstanceOf(TemplateException.class);
        assertThatThrownBy(() -> render(THING, "{{getClass}}")).isInstanceOf(TemplateException.class);
    }
}

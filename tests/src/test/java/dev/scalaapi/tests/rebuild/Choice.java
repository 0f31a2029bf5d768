package dev.scalaapi.tests.rebuild;

import java.util.List;

/** A place in the {@link MixedProject} that an edit can change. Its files have the name in angle quotes. */
enum Choice {
    AGE("{type: integer, format: int32}", "{type: integer, format: int64}", "{type: number, format: double}"),
    FIRST_FIELD("", "colour: {type: string}", "toy: {properties: {size: {type: integer}}}"),
    TAG(
            "{properties: {text: {type: string}}}",
            "{type: string, enum: [a, b]}",
            "{type: string}",
            "{oneOf: [{type: string}, {type: integer}]}"),
    ID("{type: integer, format: int32}", "{type: integer, format: int64}", "{type: string}"),
    LEGS("{type: integer, format: int32}", "{type: integer, format: int64}", "{type: string}"),
    STATES("[new, sold]", "[new, sold, lost]", "[sold, new]"),
    MORE_MODELS(
            "",
            "Extra: {properties: {id: {$ref: '#/components/schemas/Id'}}}",
            "Dog: {allOf: [{$ref: '#/components/schemas/Animal'}]}"),
    MORE_PARAMETERS("", "- {name: limit, in: query, schema: {type: integer}}"),
    VERSION("1", "2"),
    /** So much generated Scala that our poms take it from Zinc, or little. */
    PADDING("A line of a long description.\\n".repeat(15_000), "Short."),
    ELEMENTS("", ", server = true", ", edition = 2", ", keepUnknownValues = true", ", distinctTypes = \"*\""),
    /** Generated Scala that needs the user's Java and Scala. */
    MAPPINGS("", ", typeMappings = \"string:code=app.Code via app.Codes.codec\""),
    JAVA_TYPE("int", "long", "double"),
    JAVA_CONSTANT("1", "2", "3"),
    INHERITED_TYPE("int", "long"),
    INHERITED_CONSTANT("10", "20"),
    SCALA_TYPE("Int", "Long", "Double"),
    SCALA_CONSTANT("100", "200"),
    /** An empty file is no file. */
    MORE_JAVA("", "package app; public class MoreJava { public static class Nested {} }"),
    MORE_SCALA("", "package app\nclass MoreScala\nobject AlsoScala"),

    // The second value of each of these breaks the build in some layouts, and lasts for one build.
    SPEC_NAME("api.yaml", "renamed.yaml"),
    PET_REFERENCE("Pet", "Pat"),
    NAME_FIELD("name", "title"),
    ABSTRACT_METHOD("", "public abstract void unimplemented();"),
    JAVA_USES_SCALA("0", "Shared.value()"),
    JAVA_USES_MODEL("0", "com.acme.demo.model.Owner.class.getSimpleName()");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<String> values;

    Choice(String... values) {
        this.values = List.of(values);
    }

    boolean breaks() {
        return compareTo(SPEC_NAME) >= 0;
    }
}

package dev.scalaapi.tests.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What OpenAPI 3.2 added, from the generated client to the generated server. */
class ThreeTwoTest {
    private static GeneratedProject project;

    @BeforeAll
    static void build() {
        project = UserProject.withSpec("api.yaml", Fixtures.text("three-two.yaml"))
                .resource("shared/label.yaml", """
                        openapi: 3.2.0
                        $self: https://notes.example/api/shared/label
                        components: {schemas: {Label: {required: [text], properties: {text: {type: string}}}}}
                        """)
                .elements("server = true, tags = \"writing\", models = \"*\"")
                .scala("ThreeTwo", Fixtures.text("ThreeTwo.scala"))
                .build();
    }

    @Test
    void aParentTagSelectsItsChildrenAndABadgeGroupsNothing() {
        assertThat(project.warnings()).isEmpty();
        assertThat(project.files().keySet().stream().filter(name -> name.startsWith("com/acme/demo/api/")))
                .containsExactly("com/acme/demo/api/NotesApi.scala");
        assertThat(project.file("api/NotesApi.scala")).contains("Notes and drafts");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            query  => QUERY /notes | List(Note(a), Note(QUERY))
            form   => GET /by-form?words=a%20b%7Cc&like=%7B%22title%22%3A%22t%22%7D | List(a b, c) Some(Note(t))
            json   => GET /by-json?%7B%22title%22%3A%22a%26b%3Dc%2B%22%7D&key=k | Note(a&b=c+)
            text   => GET /by-text?a%5B0%5D=1%20%25&b=%2B | Label(a[0]=1 %&b=+)
            events => GET /changes | List(Note(n))
            mocked => GET /by-text?a | List(Note(From dataValue), Label(From serializedValue))
            """)
    void crossesTheWire(String call, String exchange) throws Throwable {
        assertThat(project.call("ThreeTwo", call)).isEqualTo(exchange);
    }

    @Test
    void theCookieStyleEscapesNothingAndRefusesWhatWouldEndTheCookie() throws Throwable {
        assertThat(project.call("ThreeTwo", "copy", "a%2Cb"))
                .isEqualTo("COPY /notes session=a%2Cb | List(a%2Cb, COPY)");
        assertThatThrownBy(() -> project.call("ThreeTwo", "copy", "a; admin=1")).hasMessageContaining("semicolon");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            attachment => {"kind":"link"}  => Right(Link(Link(Some(link),None)))
            attachment => {"kind":"video"} => Right(Blob(Blob(Some(video),None)))
            attachment => {"url":"u"}      => Right(Blob(Blob(None,None)))
            shape      => {"kind":"Dot"}   => Right(Dot(Some(Dot)))
            shape      => {"kind":"Star"}  => Right(Blot(Some(Star)))
            shape      => {}               => Right(Blot(None))
            """)
    void theDefaultMappingTakesMissingAndUnlistedValues(String type, String json, String value) throws Throwable {
        assertThat(project.call("ThreeTwo", type, json)).isEqualTo(value);
    }
}

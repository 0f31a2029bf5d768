package dev.scalaapi.processor.read.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.scalaapi.processor.SpecFolder;
import dev.scalaapi.processor.locate.Locator;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Documents;
import dev.scalaapi.processor.read.document.SpecVersion;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The build goes on if swagger-parser fails. */
class LibraryFailureTest {
    @TempDir
    Path folder;

    @Test
    void unknownFieldsAreStillFoundIfItThrows() {
        List<Problem> found = check("{sumary: a}", version -> new LibraryDeserializer() {
            @Override
            public Set<String> fieldsOf(ObjectKind kind, Node object) {
                return new OpenApiAdapter(version).fieldsOf(kind, object);
            }

            @Override
            public void read(ObjectKind kind, String key, ObjectNode object, Listener listener) {
                throw new ClassCastException();
            }
        });

        assertThat(found).noneMatch(Problem::error).singleElement().asString().contains("did you mean \"summary\"?");
    }

    @Test
    void securityIsStillCheckedIfItCannotBeLoaded() {
        List<Problem> found = check("{secuirty: []}", version -> {
            throw new NoSuchMethodError("another Jackson");
        });

        assertThat(found)
                .satisfiesExactly(
                        error -> assertThat(error)
                                .matches(Problem::error)
                                .asString()
                                .contains("not read as security"),
                        warning -> assertThat(warning)
                                .matches(each -> !each.error())
                                .asString()
                                .contains("another Jackson"));
    }

    private List<Problem> check(String operation, Function<SpecVersion, LibraryDeserializer> deserializers) {
        Problems problems = new Problems();
        Locator locator = new SpecFolder(folder)
                .with("api.yaml", "openapi: 3.0.3\npaths: {/a: {get: " + operation + "}}")
                .locator(problems);
        Documents documents = new Documents(locator, problems);
        Node root = locator.find("api.yaml", "spec").flatMap(documents::load).orElseThrow();
        DocumentCheck.run(root, documents, true, Set.of(), problems, deserializers);
        return problems.all();
    }
}

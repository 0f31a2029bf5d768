package dev.scalaapi.tests.client;

import dev.scalaapi.tests.harness.Folders;
import java.nio.file.Path;

/** The specs and programs of the client's tests. */
final class Resources {
    private Resources() {}

    static String text(String name) {
        return Folders.read(Path.of("src/test/resources/client", name));
    }
}

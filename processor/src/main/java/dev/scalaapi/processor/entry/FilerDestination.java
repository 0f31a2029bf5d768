package dev.scalaapi.processor.entry;

import dev.scalaapi.processor.write.Destination;
import dev.scalaapi.processor.write.DiskDestination;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.Element;
import javax.tools.StandardLocation;

/**
 * Writes through the {@link Filer}, which tells build tools that each file comes from the annotated package.
 *
 * @param inputs classes that the compiler is known to refuse a second source of
 */
record FilerDestination(
        Filer filer, Element origin, Set<String> inputs, Optional<Path> sourceDirectory, Optional<Path> classDirectory)
        implements Destination {
    @Override
    public void checkJava(String className) throws IOException {
        if (inputs.contains(className)) {
            throw new IOException(alreadyHas(className));
        }
    }

    @Override
    public OutputStream createJava(String className) throws IOException {
        try {
            return filer.createSourceFile(className, origin).openOutputStream();
        } catch (FilerException e) {
            throw new IOException(alreadyHas(className), e);
        }
    }

    private static String alreadyHas(String className) {
        return "the compiler already has " + className + ". If you wrote that class, list its file under `ignore`"
                + " in the annotation. If it is left from an earlier run, this compilation takes generated"
                + " sources as input, and must not run the processor again (-proc:none). If the build is Maven's,"
                + " add <sendJavaToScalac>false</sendJavaToScalac> to the <configuration> of scala-maven-plugin, and"
                + " list scalaapi-processor under <annotationProcessorPaths>, not under <dependencies>";
    }

    @Override
    public OutputStream createOther(String path) throws IOException {
        try {
            return filer.createResource(StandardLocation.SOURCE_OUTPUT, "", path, origin)
                    .openOutputStream();
        } catch (IllegalArgumentException e) {
            // javac takes only names that are also URIs, so none with a space.
            Path sources = sourceDirectory.orElseThrow(() -> new IOException(e.getMessage(), e));
            return new DiskDestination(sources, classDirectory).createOther(path);
        }
    }
}

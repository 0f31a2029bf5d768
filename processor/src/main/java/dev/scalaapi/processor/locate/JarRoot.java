package dev.scalaapi.processor.locate;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A jar. It is opened anew each time, so that an IDE neither locks nor caches a jar that is being rebuilt. */
record JarRoot(Path jar) implements SearchRoot {
    @Override
    public String describe(String path) {
        return jar + "!/" + path;
    }

    @Override
    public Optional<StoredFile> file(String path) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return Optional.ofNullable(zip.getEntry(path))
                    .filter(entry -> !entry.isDirectory())
                    .map(entry -> new StoredFile(this, path, describe(path), null, entry.getSize(), () -> open(entry)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Optional<List<String>> list(String folder) {
        String prefix = folder.isEmpty() ? "" : folder + "/";
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            List<String> files = zip.stream()
                    .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(prefix))
                    .map(entry -> entry.getName().substring(prefix.length()))
                    .toList();
            return files.isEmpty() ? Optional.empty() : Optional.of(files);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private InputStream open(ZipEntry entry) throws IOException {
        ZipFile zip = new ZipFile(jar.toFile());
        return new FilterInputStream(zip.getInputStream(entry)) {
            @Override
            public void close() throws IOException {
                zip.close();
            }
        };
    }
}

package dev.scalaapi.processor.entry;

import dev.scalaapi.processor.locate.FileUris;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * A module's pom with its parents, as written: no property is filled in, and every profile counts.
 *
 * @param projects the outermost parent first
 */
record PomChain(List<Element> projects) {
    private static final int MOST_PARENTS = 20;
    private static final Pattern SEEN_FOLDER = Pattern.compile(
            "(\\$\\{(project\\.)?basedir}/)?(src|(target|\\$\\{project\\.build\\.directory})/generated-(test-)?sources)(/.*)?");

    /** Empty unless all the parents can be found and read, since any of them may hold what seems to be missing. */
    static Optional<PomChain> read(Path pom) {
        List<Element> projects = new ArrayList<>();
        try {
            Path file = pom;
            projects.add(parse(file));
            while (projects.size() < MOST_PARENTS) {
                Optional<Element> parent = child(projects.get(0), "parent");
                if (parent.isEmpty()) {
                    return Optional.of(new PomChain(projects));
                }
                file = locate(parent.get(), file);
                projects.add(0, parse(file));
            }
            return Optional.empty();
        } catch (IOException | SAXException | ParserConfigurationException | InvalidPathException unreadable) {
            return Optional.empty();
        }
    }

    /** The elements of this name anywhere in the chain. */
    List<Element> all(String name) {
        return below(projects, name);
    }

    /** Each declaration of a plugin. */
    List<Element> plugins(String artifactId) {
        return all("plugin").stream()
                .filter(plugin -> text(plugin, "artifactId").equals(artifactId))
                .toList();
    }

    /** Whether it names a source folder where the processor does not look for edits. */
    boolean hasSourcesOutsideSrc() {
        List<Element> folders = new ArrayList<>(below(plugins("build-helper-maven-plugin"), "source"));
        folders.addAll(below(plugins(ScalaPlugin.NAME), "sourceDir"));
        all("build").forEach(build -> child(build, "sourceDirectory").ifPresent(folders::add));
        return folders.stream()
                .anyMatch(folder ->
                        !SEEN_FOLDER.matcher(folder.getTextContent().strip()).matches());
    }

    /** The phases of the executions that hold such an element. Those with one id are merged, as Maven does. */
    static List<String> phasesOf(List<Element> plugin, String element, String value) {
        Map<String, List<Element>> byId = new LinkedHashMap<>();
        for (Element execution : below(plugin, "execution")) {
            byId.computeIfAbsent(text(execution, "id"), id -> new ArrayList<>()).add(execution);
        }
        return byId.values().stream()
                .filter(parts -> textsBelow(parts, element).contains(value))
                .map(parts -> textsBelow(parts, "phase").stream().reduce("compile", (outer, inner) -> inner))
                .toList();
    }

    static List<Element> below(List<Element> parents, String name) {
        List<Element> found = new ArrayList<>();
        for (Element parent : parents) {
            NodeList nodes = parent.getElementsByTagName(name);
            for (int i = 0; i < nodes.getLength(); i++) {
                found.add((Element) nodes.item(i));
            }
        }
        return found;
    }

    static List<String> textsBelow(List<Element> parents, String name) {
        return below(parents, name).stream()
                .map(each -> each.getTextContent().strip())
                .toList();
    }

    /** The text of a direct child; empty if there is none. */
    static String text(Element parent, String name) {
        return child(parent, name).map(each -> each.getTextContent().strip()).orElse("");
    }

    private static Optional<Element> child(Element parent, String name) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element element && element.getTagName().equals(name)) {
                return Optional.of(element);
            }
        }
        return Optional.empty();
    }

    private static Path locate(Element parent, Path childFile)
            throws IOException, SAXException, ParserConfigurationException {
        String artifact = text(parent, "artifactId");
        String relative = child(parent, "relativePath").isPresent() ? text(parent, "relativePath") : "..";
        Path place = childFile.resolveSibling(relative).normalize();
        Path beside = Files.isDirectory(place) ? place.resolve("pom.xml") : place;
        if (!relative.isEmpty()
                && Files.isRegularFile(beside)
                && text(parse(beside), "artifactId").equals(artifact)) {
            return beside;
        }
        String version = text(parent, "version");
        return localRepository()
                .resolve(String.join("/", text(parent, "groupId").replace('.', '/'), artifact, version))
                .resolve(artifact + "-" + version + ".pom");
    }

    /** Maven runs our jar from dev/scalaapi/scalaapi-processor/VERSION in it. */
    private static Path localRepository() throws IOException {
        CodeSource own = PomChain.class.getProtectionDomain().getCodeSource();
        return Optional.ofNullable(own == null ? null : own.getLocation())
                .flatMap(jar -> FileUris.toPath(jar.toString()))
                .map(jar -> jar.resolve("../../../../..").normalize())
                .orElseThrow(() -> new IOException("the local repository is unknown"));
    }

    private static Element parse(Path file) throws IOException, SAXException, ParserConfigurationException {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        DocumentBuilder builder = factory.newDocumentBuilder();
        // The default handler prints to the console.
        builder.setErrorHandler(new DefaultHandler());
        return builder.parse(file.toFile()).getDocumentElement();
    }
}

package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.write.OutputFile;
import dev.scalaapi.processor.xml.XmlLayouts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Renders how the models stand in XML, for an API that has an XML body. The models themselves know nothing of it. */
public final class XmlFile {
    static final String NAME = "XmlModels";

    /** The data of the template "xml". */
    public record XmlData(String classname, String parent, String unit, List<LayoutData> layouts) {}

    /** The content of one model. Both are expressions. */
    public record LayoutData(String key, String json) {}

    private XmlFile() {}

    static OutputFile render(ScalaFiles files, XmlLayouts xml) {
        ScalaScope scope = files.open("internal", Set.of(NAME));
        List<LayoutData> layouts = new ArrayList<>();
        xml.contents()
                .forEach((key, content) ->
                        layouts.add(new LayoutData(scope.literal(key), scope.literal(content.toJson()))));
        return files.render(
                scope, NAME, "xml", new XmlData(NAME, scope.support("XmlTable"), scope.name("scala.Unit"), layouts));
    }
}

import com.acme.demo.javadsl.api.*;
import dev.scalaapi.runtime.client.*;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Each method tells what it saw, as its twin in Scala does. */
public class JavaGiteaCalls {
    public static String issues(ClientConfig config, long limit) {
        var pager = IssueApi.create(config).listIssuesAll("ann", "a", new IssueApi.IssueListIssuesOptions().limit(limit));
        StringJoiner sizes = new StringJoiner("+");
        pager.pages().forEach(page -> sizes.add("" + page.items().size()));
        long rest = pager.from(pager.firstPage().next().orElseThrow()).stream().count();
        return sizes + " " + pager.stream().map(issue -> issue.getTitle()).distinct().count() + " " + rest;
    }

    public static String search(ClientConfig config) {
        return RepositoryApi.create(config).repoSearchAll(new RepositoryApi.RepoSearchOptions().limit(2L)).stream()
                .map(repository -> repository.getName().orElseThrow())
                .collect(Collectors.joining());
    }

    public static int starred(ClientConfig config) {
        var options = new UserApi.UserCurrentListStarredOptions().limit(2L);
        return UserApi.create(config).currentListStarredAll(options).stream().toList().size();
    }

    public static String organisations(ClientConfig config) {
        return OrganizationApi.create(config).orgGetAllAll(new OrganizationApi.OrgGetAllOptions().limit(2L)).stream()
                .map(organisation -> organisation.getName().orElseThrow())
                .collect(Collectors.joining());
    }

    public static String milestones(ClientConfig config) {
        return IssueApi.create(config)
                .getMilestonesListAll("ann", "a", new IssueApi.IssueGetMilestonesListOptions().limit(2L))
                .stream()
                .map(milestone -> milestone.getTitle().orElseThrow())
                .collect(Collectors.joining());
    }

    public static void download(ClientConfig config, Path file, Path archive) {
        RepositoryApi api = RepositoryApi.create(config);
        api.repoGetRawFile("ann", "a", "data/noise.bin").saveTo(file);
        api.withConfig(each -> each.withRawResponses(true))
                .repoGetArchiveWithResponse("ann", "a", "main.zip")
                .rawBody()
                .orElseThrow()
                .saveTo(archive);
    }
}

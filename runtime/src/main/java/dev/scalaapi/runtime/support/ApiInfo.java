package dev.scalaapi.runtime.support;

import java.util.List;

/** What all operations of a spec share. */
public record ApiInfo(String title, String userAgent, List<BaseUrl> servers, List<Scheme> schemes) {
    public static ApiInfo of(String title, String userAgent) {
        return new ApiInfo(title, userAgent, List.of(), List.of());
    }

    public ApiInfo servedAt(BaseUrl... urls) {
        return new ApiInfo(title, userAgent, List.of(urls), schemes);
    }

    public ApiInfo securedBy(Scheme... all) {
        return new ApiInfo(title, userAgent, servers, List.of(all));
    }
}

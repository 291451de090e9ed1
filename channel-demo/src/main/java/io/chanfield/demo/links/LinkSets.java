package io.chanfield.demo.links;

import io.chanfield.demo.model.ChannelModel;
import io.chanfield.demo.model.Site;
import io.chanfield.demo.parallel.Once;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The {@link LinkSet}s of one model. It keeps the sites that were used last, since their banks take long to build. Any thread may call. */
public final class LinkSets {
    private final ChannelModel model;
    private final int mostSites;
    private final Supplier<LinkSet> pairs;
    private final Supplier<LinkSet> sky;
    private final Map<String, LinkSet> sites = new LinkedHashMap<>(16, 0.75f, true);

    public LinkSets(ChannelModel model, int mostSites) {
        this.model = model;
        this.mostSites = mostSites;
        pairs = new Once<>(() -> new LinkSet.OfPairs(model.vehicles()));
        sky = new Once<>(() -> new LinkSet.OfSky(model.satellites()));
    }

    public ChannelModel model() {
        return model;
    }

    public LinkSet pairs() {
        return pairs.get();
    }

    /** Those from a site or a satellite, wherever it is. In V2V a site is one end of a pair, as it is if the caller says so. */
    public LinkSet from(String site, boolean asPair) {
        if (asPair || model.scenario().isVehicular()) {
            return pairs();
        }
        return model.scenario().hasSatellites() ? sky.get() : ofSite(site);
    }

    private LinkSet ofSite(String id) {
        synchronized (sites) {
            LinkSet kept = sites.get(id);
            if (kept != null) {
                return kept;
            }
        }
        LinkSet built = new LinkSet.OfSite(model.site(new Site(id, 0, 0, 0)));
        synchronized (sites) {
            sites.put(id, built);
            if (sites.size() > mostSites) {
                sites.remove(sites.keySet().iterator().next());
            }
        }
        return built;
    }
}

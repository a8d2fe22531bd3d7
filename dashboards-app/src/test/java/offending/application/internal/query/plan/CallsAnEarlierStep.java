package offending.application.internal.query.plan;

import offending.application.internal.query.cache.Lookup;

public record CallsAnEarlierStep(Lookup lookup) {}

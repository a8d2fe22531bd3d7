package dev.dashboards.domain.query;

import java.math.BigDecimal;

/** A place on earth, in degrees. */
public record GeoPoint(BigDecimal latitude, BigDecimal longitude) {

    @Override
    public String toString() {
        return latitude.toPlainString() + " " + longitude.toPlainString();
    }
}

package dev.dashboards.application.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.dashboards.domain.text.WireNames;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.temporal.Temporal;

/** How values look on the wire: enums in PascalCase, times in ISO 8601, decimals without an exponent. */
public final class WireValues {

    /** Past this, the digits of a number such as 1e999999999 would exhaust the heap. */
    private static final int MAX_PLAIN_SCALE = 1_000;

    private WireValues() {}

    public static String decimal(BigDecimal number) {
        return Math.abs((long) number.scale()) <= MAX_PLAIN_SCALE ? number.toPlainString() : number.toString();
    }

    static SimpleModule module() {
        return new SimpleModule()
                .addSerializer(Temporal.class, ToStringSerializer.instance)
                .addSerializer(ZoneId.class, ToStringSerializer.instance)
                .addSerializer(Enum.class, writing((value, out) -> out.writeString(WireNames.of((Enum<?>) value))))
                .addSerializer(BigDecimal.class, writing((value, out) -> out.writeNumber(decimal((BigDecimal) value))));
    }

    private interface Writing {
        void write(Object value, JsonGenerator out) throws IOException;
    }

    private static JsonSerializer<Object> writing(Writing writing) {
        return new JsonSerializer<>() {
            @Override
            public void serialize(Object value, JsonGenerator out, SerializerProvider provider) throws IOException {
                writing.write(value, out);
            }
        };
    }
}

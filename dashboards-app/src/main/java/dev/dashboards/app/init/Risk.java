package dev.dashboards.app.init;

import dev.dashboards.domain.query.ColumnType;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Why a column is not declared, although a widget could use it. */
enum Risk {
    SECRET_NAME("its name suggests a secret"),
    SECRET_TABLE("its table's name suggests a secret"),
    SECRET_VALUE("a value looks like a key, a token or a hash"),
    PERSONAL_NAME("its name suggests a personal detail"),
    PERSONAL_VALUE("a value looks like a personal detail");

    private static final Pattern SECRET_TEXT_NAME = Pattern.compile(
            ".*(pass(word|wd|phrase|code)|secret|token|credential|api ?key|private ?key|encrypted|signature|connection string).*"
                    + "|.*\\b(pass|pwd|salt|hash(ed)?|digest|hmac|nonce|jwt|bearer|cookies?|authori[sz]ation|auth|dsn|keys?|[th]?otp|mfa|2fa"
                    + "|cert(ificate)?|headers|share id|webhook ur[li])\\b.*");
    private static final Pattern SECRET_ANY_NAME =
            Pattern.compile(".*\\b(password|secrets?|pin|otp|cv[vc]|card (number|no)"
                    + "|(access|auth|invite|invitation|recovery|backup|reset|verification|confirmation|security|activation|door) codes?)\\b.*"
                    + "|(.* )?(token|(api|access|license|signing) key)");
    private static final Pattern SECRET_TABLE_NAME = Pattern.compile(
            "(.* )?(key|apikey|token|secret|credential|password|password reset|recovery code|vault)|oauth.*");
    private static final Pattern SESSION_DATA = Pattern.compile(".*\\b(token|payload|data|sess|expir\\w*)\\b.*");
    private static final Pattern SETTINGS_TABLE =
            Pattern.compile("(.* )?(setting|config|configuration|env|variable|option|preference)");
    private static final Pattern PERSONAL = Pattern.compile(
            ".*\\b(e ?mails?|\\w*phone|mobile (no|number)|fax|tel|street|birth\\w*|born|dob|ssn|passport|iban|ip"
                    + "|(tax|vat|national|social security)( identification)? (id|no|number)|account number)\\b.*|mobile|(.* )?address( ?\\d| line ?\\d?)?");

    private static final Pattern SECRET_TEXT = Pattern.compile(
            "^\\$(2[abxy]?|argon2\\w*|scrypt|pbkdf2[\\w-]*|\\d)\\$|^(pbkdf2|scrypt|sha\\d+)[_:$]|eyJ[\\w-]{8,}\\.|-----BEGIN|\\p{XDigit}{32}"
                    + "|\\b([srp]k_(live|test)_|sk-|whsec_|gh[pousr]_|github_pat_|glpat-|xox[abpr]-|AKIA|AIza)[\\w-]{8}"
                    + "|://[^/\\s:@]+:[^/\\s@]+@|(?i:(token|secret|password|api_?key)\"?\\s*[=:]\\s*\\S)");
    private static final Pattern LONG_WORD = Pattern.compile("[A-Za-z0-9+]{20,}");
    private static final Pattern PERSONAL_TEXT = Pattern.compile(
            "\\w@[\\p{L}\\d-]+(\\.[\\p{L}\\d-]+)*\\.\\p{L}{2}|^\\+\\d[\\d ().-]{7,}$|^\\(?\\d{3}\\)?[ .-]\\d{3}[ .-]\\d{4}$|^(\\d{1,3}\\.){3}\\d{1,3}$");

    final String reason;

    Risk(String reason) {
        this.reason = reason;
    }

    boolean isSecret() {
        return this != PERSONAL_NAME && this != PERSONAL_VALUE;
    }

    /** A table of sign-ins has tokens or expiry times, unlike one of visits. */
    static boolean holdsSecrets(Table table) {
        return SECRET_TABLE_NAME.matcher(table.noun()).matches()
                || (table.noun().endsWith("session")
                        && table.first(SESSION_DATA).isPresent());
    }

    /** An id may be random without being a secret, and a number that refers to a secret is none. */
    static Optional<Risk> of(Table table, Table.Column column, boolean isReference) {
        ColumnType type = column.type();
        boolean isText = type == ColumnType.TEXT || type == ColumnType.UUID;
        boolean isId =
                isReference || (column.words().matches("(.* )?id") && table.id().equals(Optional.of(column)));
        if (type == ColumnType.BOOLEAN) {
            return Optional.empty();
        }
        if (isText
                && (holdsSecrets(table)
                        || (SETTINGS_TABLE.matcher(table.noun()).matches()
                                && column.words().matches(".*(value|data)")))) {
            return Optional.of(SECRET_TABLE);
        }
        if ((isText && column.is(SECRET_TEXT_NAME))
                || (type == ColumnType.NUMBER && !isId && column.is(SECRET_ANY_NAME))
                || (isText && column.is(SECRET_ANY_NAME))) {
            return Optional.of(SECRET_NAME);
        }
        Optional<Risk> byValue = column.sample().risk().filter(risk -> !(isId && risk.isSecret()));
        boolean isPersonal = column.is(PERSONAL)
                && !column.words().matches(".* (at|count|type|status|sent|country|city)")
                && !(isId && type != ColumnType.TEXT);
        return byValue.filter(Risk::isSecret).or(() -> isPersonal ? Optional.of(PERSONAL_NAME) : byValue);
    }

    static Optional<Risk> ofValue(String value) {
        if (SECRET_TEXT.matcher(value).find()
                || LONG_WORD.matcher(value).results().anyMatch(word -> isRandom(word.group()))) {
            return Optional.of(SECRET_VALUE);
        }
        return PERSONAL_TEXT.matcher(value).find() ? Optional.of(PERSONAL_VALUE) : Optional.empty();
    }

    /** Random text changes between digits, capitals and small letters far more often than names do. */
    private static boolean isRandom(String word) {
        long changes = IntStream.range(1, word.length())
                .filter(i -> Character.getType(word.charAt(i)) != Character.getType(word.charAt(i - 1)))
                .count();
        return word.chars().anyMatch(Character::isDigit) && changes * 3 > word.length();
    }
}

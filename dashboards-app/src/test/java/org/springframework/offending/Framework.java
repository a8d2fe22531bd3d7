package org.springframework.offending;

/** Gives an offender something in Spring's packages to use, since the server does not have Spring. */
public final class Framework {}

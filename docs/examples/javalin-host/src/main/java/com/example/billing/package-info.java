/** A Javalin application that embeds dashboards. */
@NullMarked
package com.example.billing;

import org.jspecify.annotations.NullMarked;

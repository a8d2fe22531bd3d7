/** A kind of widget that shows how many rows reach each stage. */
@NullMarked
package com.example.funnel;

import org.jspecify.annotations.NullMarked;

### Ways of stringing items together. A longer series is built from the left, so $first may be a series itself.

series-or = { $first } or { $second }
series-and = { $first } and { $second }
series-comma = { $first }, { $second }
series-semicolon = { $first }; { $second }
series-sentences = { $first } { $second }

# Text that cannot be translated, such as a name that a member typed. Leave it as it is.
unchanged-text = { $text }

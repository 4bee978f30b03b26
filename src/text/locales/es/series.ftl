series-or = { $first } o { $second }
series-and = { $first } y { $second }
series-comma = { $first }, { $second }
series-semicolon = { $first }; { $second }
series-sentences = { $first } { $second }

unchanged-text = { $text }

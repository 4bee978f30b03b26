series-or = { $first } oder { $second }
series-and = { $first } und { $second }
series-comma = { $first }, { $second }
series-semicolon = { $first }; { $second }
series-sentences = { $first } { $second }

unchanged-text = { $text }

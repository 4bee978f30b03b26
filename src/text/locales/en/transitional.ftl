transitional = { $text }

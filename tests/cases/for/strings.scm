;; for/string collects characters.
(writeln (for/string ([c "abc"]) (char-upcase c)))
(writeln (for*/string ([c "ab"] [i 2]) c))

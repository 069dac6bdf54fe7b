;; Symbols and keywords, and their names.
(writeln (list (symbol? 'a) (symbol? "a") (symbol->string 'Mixed) (string->symbol "two words")))
(writeln (list (symbol=? 'a 'a) (symbol<? 'a 'b 'c) (symbol<? 'b 'a)))
(writeln (list (eq? (gensym) (gensym)) (symbol-interned? (gensym 'x)) (symbol-interned? 'x)))
(writeln (eq? 'a (string->uninterned-symbol "a")))
(writeln (list (keyword? '#:a) (keyword? 'a) (keyword->string '#:size) (string->keyword "k")))
(writeln (keyword<? '#:a '#:b))

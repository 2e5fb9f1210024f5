// The grammar of .qd files. `go generate ./lang/...` remakes the parser beside it.
grammar QD;

file: header? (decl ';'?)* EOF;

header: 'discipline' name ';'?;

decl
    : 'import' name                                                  # importDecl
    | 'classes' expr                                                 # classesDecl
    | 'param' name ':' dimension? typeName '=' (list | expr)         # paramDecl
    | 'default' name '=' (list | expr)                               # defaultDecl
    | 'require' expr ',' STRING                                      # requireDecl
    | 'const' name (':' typeName)? '=' expr                          # constDecl
    | 'table' name '[' binder ']' ':' typeName '=' expr              # tableDecl
    | 'struct' STRUCT_NAME '{' fields '}'                            # structDecl
    | 'packet' '{' fields '}'                                        # packetDecl
    | 'queue' name (dimension | (',' name)+)? ':' typeName
      sorting? ('depth' size = expr)?                                  # queueDecl
    | 'var' name dimension? ':' typeName ('=' expr)?                 # varDecl
    | 'counter' name dimension?                                      # counterDecl
    | 'fn' name '(' fields? ')' ('=' expr | block)                   # fnDecl
    | 'on' 'every' expr block                                        # timerDecl
    | 'on' trigger block                                             # handlerDecl
    | 'ensure' trigger ':' expr (',' STRING)?                        # ensureDecl
    | 'invariant' ('for' (binder | entries) ':')? expr (',' STRING)? # invariantDecl
    ;

trigger: event = name ('(' subject = name ')')?;
entries: entry = name 'in' queue = name ('[' index = name ']')?;
dimension: '[' expr ']';
sorting: 'by' name;
list: '[' expr (',' expr)* ','? ']';
fields: field (',' field)* ','?;
field: name ':' typeName origin?;
origin: 'from' ('sideband' | 'payload' '[' from = expr '..' to = expr ']');

typeName
    : modifiers += ('signed' | 'saturating' | 'wrapping')* base = (NAME | STRUCT_NAME | 'packet') ('<' NUMBER '>')?
    ;

block: '{' (stmt ';'?)* '}';

stmt
    : 'let' name '=' expr                                            # letStmt
    | 'var' name ':' typeName '=' expr                               # varStmt
    | path (op = ('=' | '+=' | '-=') expr)?                          # pathStmt
    | conditional                                                    # ifStmt
    | ('while' cond = expr | 'loop') ('at' 'most' limit = expr)? block # loopStmt
    | 'for' binder block                                             # forStmt
    | 'break'                                                        # breakStmt
    | 'drop' path ',' reason                                         # dropStmt
    | 'send' path                                                    # sendStmt
    | 'wait' 'until' expr                                            # waitStmt
    | 'rest'                                                         # restStmt
    | 'return' expr?                                                 # returnStmt
    ;

conditional: 'if' (pick | expr) then = block ('else' (conditional | otherwise = block))?;

pick: 'let' name '=' order = ('first' | 'least' | 'greatest') binder ('where' filter = expr)? ('by' key = expr)?;

binder: name 'in' from = expr dots = ('..' | '..=') to = expr;

expr
    : op = ('!' | '-') expr                                          # unaryExpr
    | expr op = ('*' | '/' | '%') expr                               # binaryExpr
    | expr op = ('+' | '-') expr                                     # binaryExpr
    | expr op = ('<<' | '>>') expr                                   # binaryExpr
    | expr op = '&' expr                                             # binaryExpr
    | expr op = '^' expr                                             # binaryExpr
    | expr op = '|' expr                                             # binaryExpr
    | expr op = ('==' | '!=' | '<' | '<=' | '>' | '>=') expr         # binaryExpr
    | expr op = '&&' expr                                            # binaryExpr
    | expr op = '||' expr                                            # binaryExpr
    | <assoc = right> expr '?' expr ':' expr                         # choiceExpr
    | op = ('all' | 'any' | 'sum') binder ':' expr                   # reduceExpr
    | STRUCT_NAME '{' arguments '}'                                  # structExpr
    | '(' expr ')'                                                   # parenExpr
    | (NUMBER | 'true' | 'false')                                    # literalExpr
    | path                                                           # pathExpr
    ;

path: name suffix*;
suffix: '.' name | '[' expr ']' | call = '(' arguments? ')';
arguments: expr (',' expr)* ','?;
name: NAME | 'classes' | unreserved;
reason: NAME | 'queue' | 'table' | unreserved;

// These words have a meaning in one place each, and are names everywhere else.
unreserved: 'every' | 'depth' | 'from' | 'payload' | 'sideband' | 'at' | 'most' | 'invariant';

// The unit is part of the token, and package lang reads it.
NUMBER: [0-9] [0-9_]* ('.' [0-9]+)? (UNIT* 'bit/s' | UNIT*);
STRUCT_NAME: [A-Z] [a-z] [A-Za-z0-9]*;
NAME: [A-Za-z_] [A-Za-z0-9_]*;
STRING: '"' (~["\\\r\n] | '\\' ~[\r\n])* '"';
COMMENT: '//' ~[\r\n]* -> skip;
SPACE: [ \t\r\n\f\u00A0\uFEFF]+ -> skip;
// Any other character, so that the parser can name it.
STRAY: .;

fragment UNIT: [A-Za-z0-9_\u00B5\u03BC];

# These files are shown on the page, in a column that is narrower than the project's lines.
printWidth: 80
singleQuote: true

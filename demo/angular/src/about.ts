import { Component } from '@angular/core';

@Component({ selector: 'app-about', template: '<main id="about"><h1>About</h1></main>' })
export class About {}

/* Built by scripts/build-card from card/src. Licences: LICENSES.txt. */
var li=Object.defineProperty;var ci=Object.getOwnPropertyDescriptor;var m=(t,e,n)=>()=>{if(n)throw n[0];try{return t&&(e=t(t=0)),e}catch(r){throw n=[r],r}};var v=(t,e,n,r)=>{for(var i=r>1?void 0:r?ci(e,n):e,o=t.length-1,s;o>=0;o--)(s=t[o])&&(i=(r?s(e,n,i):s(i))||i);return r&&i&&li(e,n,i),i};function qe(t,e){return t==null||e==null?NaN:t<e?-1:t>e?1:t>=e?0:NaN}function di(t,e){return t==null||e==null?NaN:e<t?-1:e>t?1:e>=t?0:NaN}function We(t){let e,n,r;t.length!==2?(e=qe,n=(a,l)=>qe(t(a),l),r=(a,l)=>t(a)-l):(e=t===qe||t===di?t:ui,n=t,r=t);function i(a,l,c=0,d=a.length){if(c<d){if(e(l,l)!==0)return d;do{let u=c+d>>>1;n(a[u],l)<0?c=u+1:d=u}while(c<d)}return c}function o(a,l,c=0,d=a.length){if(c<d){if(e(l,l)!==0)return d;do{let u=c+d>>>1;n(a[u],l)<=0?c=u+1:d=u}while(c<d)}return c}function s(a,l,c=0,d=a.length){let u=i(a,l,c,d-1);return u>c&&r(a[u-1],l)>-r(a[u],l)?u-1:u}return{left:i,center:s,right:o}}function ui(){return 0}function hi(t){return t===null?NaN:+t}function fn(t){return function(e,n,r=n){if(!((n=+n)>=0))throw new RangeError("invalid rx");if(!((r=+r)>=0))throw new RangeError("invalid ry");let{data:i,width:o,height:s}=e;if(!((o=Math.floor(o))>=0))throw new RangeError("invalid width");if(!((s=Math.floor(s!==void 0?s:i.length/o))>=0))throw new RangeError("invalid height");if(!o||!s||!n&&!r)return e;let a=n&&t(n),l=r&&t(r),c=i.slice();return a&&l?(ye(a,c,i,o,s),ye(a,i,c,o,s),ye(a,c,i,o,s),xe(l,i,c,o,s),xe(l,c,i,o,s),xe(l,i,c,o,s)):a?(ye(a,i,c,o,s),ye(a,c,i,o,s),ye(a,i,c,o,s)):l&&(xe(l,i,c,o,s),xe(l,c,i,o,s),xe(l,i,c,o,s)),e}}function ye(t,e,n,r,i){for(let o=0,s=r*i;o<s;)t(e,n,o,o+=r,1)}function xe(t,e,n,r,i){for(let o=0,s=r*i;o<r;++o)t(e,n,o,o+s,r)}function pi(t){let e=mn(t);return(n,r,i,o,s)=>{i<<=2,o<<=2,s<<=2,e(n,r,i+0,o+0,s),e(n,r,i+1,o+1,s),e(n,r,i+2,o+2,s),e(n,r,i+3,o+3,s)}}function mn(t){let e=Math.floor(t);if(e===t)return fi(t);let n=t-e,r=2*t+1;return(i,o,s,a,l)=>{if(!((a-=l)>=s))return;let c=e*o[s],d=l*e,u=d+l;for(let f=s,g=s+d;f<g;f+=l)c+=o[Math.min(a,f)];for(let f=s,g=a;f<=g;f+=l)c+=o[Math.min(a,f+d)],i[f]=(c+n*(o[Math.max(s,f-u)]+o[Math.min(a,f+u)]))/r,c-=o[Math.max(s,f-d)]}}function fi(t){let e=2*t+1;return(n,r,i,o,s)=>{if(!((o-=s)>=i))return;let a=t*r[i],l=s*t;for(let c=i,d=i+l;c<d;c+=s)a+=r[Math.min(o,c)];for(let c=i,d=o;c<=d;c+=s)a+=r[Math.min(o,c+l)],n[c]=a/e,a-=r[Math.max(i,c-l)]}}function Be(t,e,n){let r=(e-t)/Math.max(0,n),i=Math.floor(Math.log10(r)),o=r/Math.pow(10,i),s=o>=gi?10:o>=yi?5:o>=xi?2:1,a,l,c;return i<0?(c=Math.pow(10,-i)/s,a=Math.round(t*c),l=Math.round(e*c),a/c<t&&++a,l/c>e&&--l,c=-c):(c=Math.pow(10,i)*s,a=Math.round(t/c),l=Math.round(e/c),a*c<t&&++a,l*c>e&&--l),l<a&&.5<=n&&n<2?Be(t,e,n*2):[a,l,c]}function Ye(t,e,n){if(e=+e,t=+t,n=+n,!(n>0))return[];if(t===e)return[t];let r=e<t,[i,o,s]=r?Be(e,t,n):Be(t,e,n);if(!(o>=i))return[];let a=o-i+1,l=new Array(a);if(r)if(s<0)for(let c=0;c<a;++c)l[c]=(o-c)/-s;else for(let c=0;c<a;++c)l[c]=(o-c)*s;else if(s<0)for(let c=0;c<a;++c)l[c]=(i+c)/-s;else for(let c=0;c<a;++c)l[c]=(i+c)*s;return l}function St(t,e,n){return e=+e,t=+t,n=+n,Be(t,e,n)[2]}function At(t,e,n){e=+e,t=+t,n=+n;let r=e<t,i=r?St(e,t,n):St(t,e,n);return(r?-1:1)*(i<0?1/-i:i)}function gn(t,e,n){let r;for(;;){let i=St(t,e,n);if(i===r||i===0||!isFinite(i))return[t,e];if(i>0){let o=Math.ceil(t/i),s=Math.floor(e/i);t=(o-(o*i>t))*i,e=(s+(s*i<e))*i}else if(i<0){let o=-i,s=Math.ceil(t*o),a=Math.floor(e*o);t=(s-(s/o>t))/o,e=(a+(a/o<e))/o}r=i}}function _i(t){return function(n,r=0,i=n.length){let o=i-(r=+r);for(;o;){let s=t()*o--|0,a=n[o+r];n[o+r]=n[s+r],n[s+r]=a}return n}}var pn,Ao,Mo,Eo,Co,Ro,mi,Do,gi,yi,xi,Po,Ke=m(()=>{pn=We(qe),Ao=pn.right,Mo=pn.left,Eo=We(hi).center,Co=fn(mn),Ro=fn(pi);mi=Array.prototype,Do=mi.slice,gi=Math.sqrt(50),yi=Math.sqrt(10),xi=Math.sqrt(2);Po=_i(Math.random)});var Ge,Xe,Mt,yn,Ce,xn,b,_n,Et,Ct=m(()=>{Ge=globalThis,Xe=Ge.ShadowRoot&&(Ge.ShadyCSS===void 0||Ge.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,Mt=Symbol(),yn=new WeakMap,Ce=class{constructor(e,n,r){if(this._$cssResult$=!0,r!==Mt)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=e,this.t=n}get styleSheet(){let e=this.o,n=this.t;if(Xe&&e===void 0){let r=n!==void 0&&n.length===1;r&&(e=yn.get(n)),e===void 0&&((this.o=e=new CSSStyleSheet).replaceSync(this.cssText),r&&yn.set(n,e))}return e}toString(){return this.cssText}},xn=t=>new Ce(typeof t=="string"?t:t+"",void 0,Mt),b=(t,...e)=>{let n=t.length===1?t[0]:e.reduce((r,i,o)=>r+(s=>{if(s._$cssResult$===!0)return s.cssText;if(typeof s=="number")return s;throw Error("Value passed to 'css' function must be a 'css' function result: "+s+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(i)+t[o+1],t[0]);return new Ce(n,t,Mt)},_n=(t,e)=>{if(Xe)t.adoptedStyleSheets=e.map(n=>n instanceof CSSStyleSheet?n:n.styleSheet);else for(let n of e){let r=document.createElement("style"),i=Ge.litNonce;i!==void 0&&r.setAttribute("nonce",i),r.textContent=n.cssText,t.appendChild(r)}},Et=Xe?t=>t:t=>t instanceof CSSStyleSheet?(e=>{let n="";for(let r of e.cssRules)n+=r.cssText;return xn(n)})(t):t});var vi,bi,wi,$i,Ti,ki,Ze,vn,Si,Ai,Re,De,Qe,bn,B,Pe=m(()=>{Ct();Ct();({is:vi,defineProperty:bi,getOwnPropertyDescriptor:wi,getOwnPropertyNames:$i,getOwnPropertySymbols:Ti,getPrototypeOf:ki}=Object),Ze=globalThis,vn=Ze.trustedTypes,Si=vn?vn.emptyScript:"",Ai=Ze.reactiveElementPolyfillSupport,Re=(t,e)=>t,De={toAttribute(t,e){switch(e){case Boolean:t=t?Si:null;break;case Object:case Array:t=t==null?t:JSON.stringify(t)}return t},fromAttribute(t,e){let n=t;switch(e){case Boolean:n=t!==null;break;case Number:n=t===null?null:Number(t);break;case Object:case Array:try{n=JSON.parse(t)}catch{n=null}}return n}},Qe=(t,e)=>!vi(t,e),bn={attribute:!0,type:String,converter:De,reflect:!1,useDefault:!1,hasChanged:Qe};Symbol.metadata??=Symbol("metadata"),Ze.litPropertyMetadata??=new WeakMap;B=class extends HTMLElement{static addInitializer(e){this._$Ei(),(this.l??=[]).push(e)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(e,n=bn){if(n.state&&(n.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(e)&&((n=Object.create(n)).wrapped=!0),this.elementProperties.set(e,n),!n.noAccessor){let r=Symbol(),i=this.getPropertyDescriptor(e,r,n);i!==void 0&&bi(this.prototype,e,i)}}static getPropertyDescriptor(e,n,r){let{get:i,set:o}=wi(this.prototype,e)??{get(){return this[n]},set(s){this[n]=s}};return{get:i,set(s){let a=i?.call(this);o?.call(this,s),this.requestUpdate(e,a,r)},configurable:!0,enumerable:!0}}static getPropertyOptions(e){return this.elementProperties.get(e)??bn}static _$Ei(){if(this.hasOwnProperty(Re("elementProperties")))return;let e=ki(this);e.finalize(),e.l!==void 0&&(this.l=[...e.l]),this.elementProperties=new Map(e.elementProperties)}static finalize(){if(this.hasOwnProperty(Re("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(Re("properties"))){let n=this.properties,r=[...$i(n),...Ti(n)];for(let i of r)this.createProperty(i,n[i])}let e=this[Symbol.metadata];if(e!==null){let n=litPropertyMetadata.get(e);if(n!==void 0)for(let[r,i]of n)this.elementProperties.set(r,i)}this._$Eh=new Map;for(let[n,r]of this.elementProperties){let i=this._$Eu(n,r);i!==void 0&&this._$Eh.set(i,n)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(e){let n=[];if(Array.isArray(e)){let r=new Set(e.flat(1/0).reverse());for(let i of r)n.unshift(Et(i))}else e!==void 0&&n.push(Et(e));return n}static _$Eu(e,n){let r=n.attribute;return r===!1?void 0:typeof r=="string"?r:typeof e=="string"?e.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(e=>this.enableUpdating=e),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(e=>e(this))}addController(e){(this._$EO??=new Set).add(e),this.renderRoot!==void 0&&this.isConnected&&e.hostConnected?.()}removeController(e){this._$EO?.delete(e)}_$E_(){let e=new Map,n=this.constructor.elementProperties;for(let r of n.keys())this.hasOwnProperty(r)&&(e.set(r,this[r]),delete this[r]);e.size>0&&(this._$Ep=e)}createRenderRoot(){let e=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return _n(e,this.constructor.elementStyles),e}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(e=>e.hostConnected?.())}enableUpdating(e){}disconnectedCallback(){this._$EO?.forEach(e=>e.hostDisconnected?.())}attributeChangedCallback(e,n,r){this._$AK(e,r)}_$ET(e,n){let r=this.constructor.elementProperties.get(e),i=this.constructor._$Eu(e,r);if(i!==void 0&&r.reflect===!0){let o=(r.converter?.toAttribute!==void 0?r.converter:De).toAttribute(n,r.type);this._$Em=e,o==null?this.removeAttribute(i):this.setAttribute(i,o),this._$Em=null}}_$AK(e,n){let r=this.constructor,i=r._$Eh.get(e);if(i!==void 0&&this._$Em!==i){let o=r.getPropertyOptions(i),s=typeof o.converter=="function"?{fromAttribute:o.converter}:o.converter?.fromAttribute!==void 0?o.converter:De;this._$Em=i;let a=s.fromAttribute(n,o.type);this[i]=a??this._$Ej?.get(i)??a,this._$Em=null}}requestUpdate(e,n,r,i=!1,o){if(e!==void 0){let s=this.constructor;if(i===!1&&(o=this[e]),r??=s.getPropertyOptions(e),!((r.hasChanged??Qe)(o,n)||r.useDefault&&r.reflect&&o===this._$Ej?.get(e)&&!this.hasAttribute(s._$Eu(e,r))))return;this.C(e,n,r)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(e,n,{useDefault:r,reflect:i,wrapped:o},s){r&&!(this._$Ej??=new Map).has(e)&&(this._$Ej.set(e,s??n??this[e]),o!==!0||s!==void 0)||(this._$AL.has(e)||(this.hasUpdated||r||(n=void 0),this._$AL.set(e,n)),i===!0&&this._$Em!==e&&(this._$Eq??=new Set).add(e))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(n){Promise.reject(n)}let e=this.scheduleUpdate();return e!=null&&await e,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[i,o]of this._$Ep)this[i]=o;this._$Ep=void 0}let r=this.constructor.elementProperties;if(r.size>0)for(let[i,o]of r){let{wrapped:s}=o,a=this[i];s!==!0||this._$AL.has(i)||a===void 0||this.C(i,void 0,o,a)}}let e=!1,n=this._$AL;try{e=this.shouldUpdate(n),e?(this.willUpdate(n),this._$EO?.forEach(r=>r.hostUpdate?.()),this.update(n)):this._$EM()}catch(r){throw e=!1,this._$EM(),r}e&&this._$AE(n)}willUpdate(e){}_$AE(e){this._$EO?.forEach(n=>n.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(e)),this.updated(e)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(e){return!0}update(e){this._$Eq&&=this._$Eq.forEach(n=>this._$ET(n,this[n])),this._$EM()}updated(e){}firstUpdated(e){}};B.elementStyles=[],B.shadowRootOptions={mode:"open"},B[Re("elementProperties")]=new Map,B[Re("finalized")]=new Map,Ai?.({ReactiveElement:B}),(Ze.reactiveElementVersions??=[]).push("2.1.2")});function Dn(t,e){if(!Ut(t)||!t.hasOwnProperty("raw"))throw Error("invalid template strings array");return $n!==void 0?$n.createHTML(e):e}function ae(t,e,n=t,r){if(e===L)return e;let i=r!==void 0?n._$Co?.[r]:n._$Cl,o=Oe(e)?void 0:e._$litDirective$;return i?.constructor!==o&&(i?._$AO?.(!1),o===void 0?i=void 0:(i=new o(t),i._$AT(t,n,r)),r!==void 0?(n._$Co??=[])[r]=i:n._$Cl=i),i!==void 0&&(e=ae(t,i._$AS(t,e.values),i,r)),e}var Dt,wn,Je,$n,Pt,W,Ht,Mi,se,Ue,Oe,Ut,En,Rt,He,Tn,kn,ie,Sn,An,Cn,Ot,p,w,Rn,L,h,Mn,oe,Pn,Ie,et,_e,le,tt,nt,rt,it,Hn,Ei,Un,Y=m(()=>{Dt=globalThis,wn=t=>t,Je=Dt.trustedTypes,$n=Je?Je.createPolicy("lit-html",{createHTML:t=>t}):void 0,Pt="$lit$",W=`lit$${Math.random().toFixed(9).slice(2)}$`,Ht="?"+W,Mi=`<${Ht}>`,se=document,Ue=()=>se.createComment(""),Oe=t=>t===null||typeof t!="object"&&typeof t!="function",Ut=Array.isArray,En=t=>Ut(t)||typeof t?.[Symbol.iterator]=="function",Rt=`[ 	
\f\r]`,He=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Tn=/-->/g,kn=/>/g,ie=RegExp(`>|${Rt}(?:([^\\s"'>=/]+)(${Rt}*=${Rt}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Sn=/'/g,An=/"/g,Cn=/^(?:script|style|textarea|title)$/i,Ot=t=>(e,...n)=>({_$litType$:t,strings:e,values:n}),p=Ot(1),w=Ot(2),Rn=Ot(3),L=Symbol.for("lit-noChange"),h=Symbol.for("lit-nothing"),Mn=new WeakMap,oe=se.createTreeWalker(se,129);Pn=(t,e)=>{let n=t.length-1,r=[],i,o=e===2?"<svg>":e===3?"<math>":"",s=He;for(let a=0;a<n;a++){let l=t[a],c,d,u=-1,f=0;for(;f<l.length&&(s.lastIndex=f,d=s.exec(l),d!==null);)f=s.lastIndex,s===He?d[1]==="!--"?s=Tn:d[1]!==void 0?s=kn:d[2]!==void 0?(Cn.test(d[2])&&(i=RegExp("</"+d[2],"g")),s=ie):d[3]!==void 0&&(s=ie):s===ie?d[0]===">"?(s=i??He,u=-1):d[1]===void 0?u=-2:(u=s.lastIndex-d[2].length,c=d[1],s=d[3]===void 0?ie:d[3]==='"'?An:Sn):s===An||s===Sn?s=ie:s===Tn||s===kn?s=He:(s=ie,i=void 0);let g=s===ie&&t[a+1].startsWith("/>")?" ":"";o+=s===He?l+Mi:u>=0?(r.push(c),l.slice(0,u)+Pt+l.slice(u)+W+g):l+W+(u===-2?a:g)}return[Dn(t,o+(t[n]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),r]},Ie=class t{constructor({strings:e,_$litType$:n},r){let i;this.parts=[];let o=0,s=0,a=e.length-1,l=this.parts,[c,d]=Pn(e,n);if(this.el=t.createElement(c,r),oe.currentNode=this.el.content,n===2||n===3){let u=this.el.content.firstChild;u.replaceWith(...u.childNodes)}for(;(i=oe.nextNode())!==null&&l.length<a;){if(i.nodeType===1){if(i.hasAttributes())for(let u of i.getAttributeNames())if(u.endsWith(Pt)){let f=d[s++],g=i.getAttribute(u).split(W),x=/([.?@])?(.*)/.exec(f);l.push({type:1,index:o,name:x[2],strings:g,ctor:x[1]==="."?tt:x[1]==="?"?nt:x[1]==="@"?rt:le}),i.removeAttribute(u)}else u.startsWith(W)&&(l.push({type:6,index:o}),i.removeAttribute(u));if(Cn.test(i.tagName)){let u=i.textContent.split(W),f=u.length-1;if(f>0){i.textContent=Je?Je.emptyScript:"";for(let g=0;g<f;g++)i.append(u[g],Ue()),oe.nextNode(),l.push({type:2,index:++o});i.append(u[f],Ue())}}}else if(i.nodeType===8)if(i.data===Ht)l.push({type:2,index:o});else{let u=-1;for(;(u=i.data.indexOf(W,u+1))!==-1;)l.push({type:7,index:o}),u+=W.length-1}o++}}static createElement(e,n){let r=se.createElement("template");return r.innerHTML=e,r}};et=class{constructor(e,n){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=n}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:n},parts:r}=this._$AD,i=(e?.creationScope??se).importNode(n,!0);oe.currentNode=i;let o=oe.nextNode(),s=0,a=0,l=r[0];for(;l!==void 0;){if(s===l.index){let c;l.type===2?c=new _e(o,o.nextSibling,this,e):l.type===1?c=new l.ctor(o,l.name,l.strings,this,e):l.type===6&&(c=new it(o,this,e)),this._$AV.push(c),l=r[++a]}s!==l?.index&&(o=oe.nextNode(),s++)}return oe.currentNode=se,i}p(e){let n=0;for(let r of this._$AV)r!==void 0&&(r.strings!==void 0?(r._$AI(e,r,n),n+=r.strings.length-2):r._$AI(e[n])),n++}},_e=class t{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,n,r,i){this.type=2,this._$AH=h,this._$AN=void 0,this._$AA=e,this._$AB=n,this._$AM=r,this.options=i,this._$Cv=i?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,n=this._$AM;return n!==void 0&&e?.nodeType===11&&(e=n.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,n=this){e=ae(this,e,n),Oe(e)?e===h||e==null||e===""?(this._$AH!==h&&this._$AR(),this._$AH=h):e!==this._$AH&&e!==L&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):En(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==h&&Oe(this._$AH)?this._$AA.nextSibling.data=e:this.T(se.createTextNode(e)),this._$AH=e}$(e){let{values:n,_$litType$:r}=e,i=typeof r=="number"?this._$AC(e):(r.el===void 0&&(r.el=Ie.createElement(Dn(r.h,r.h[0]),this.options)),r);if(this._$AH?._$AD===i)this._$AH.p(n);else{let o=new et(i,this),s=o.u(this.options);o.p(n),this.T(s),this._$AH=o}}_$AC(e){let n=Mn.get(e.strings);return n===void 0&&Mn.set(e.strings,n=new Ie(e)),n}k(e){Ut(this._$AH)||(this._$AH=[],this._$AR());let n=this._$AH,r,i=0;for(let o of e)i===n.length?n.push(r=new t(this.O(Ue()),this.O(Ue()),this,this.options)):r=n[i],r._$AI(o),i++;i<n.length&&(this._$AR(r&&r._$AB.nextSibling,i),n.length=i)}_$AR(e=this._$AA.nextSibling,n){for(this._$AP?.(!1,!0,n);e!==this._$AB;){let r=wn(e).nextSibling;wn(e).remove(),e=r}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},le=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,n,r,i,o){this.type=1,this._$AH=h,this._$AN=void 0,this.element=e,this.name=n,this._$AM=i,this.options=o,r.length>2||r[0]!==""||r[1]!==""?(this._$AH=Array(r.length-1).fill(new String),this.strings=r):this._$AH=h}_$AI(e,n=this,r,i){let o=this.strings,s=!1;if(o===void 0)e=ae(this,e,n,0),s=!Oe(e)||e!==this._$AH&&e!==L,s&&(this._$AH=e);else{let a=e,l,c;for(e=o[0],l=0;l<o.length-1;l++)c=ae(this,a[r+l],n,l),c===L&&(c=this._$AH[l]),s||=!Oe(c)||c!==this._$AH[l],c===h?e=h:e!==h&&(e+=(c??"")+o[l+1]),this._$AH[l]=c}s&&!i&&this.j(e)}j(e){e===h?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},tt=class extends le{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===h?void 0:e}},nt=class extends le{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==h)}},rt=class extends le{constructor(e,n,r,i,o){super(e,n,r,i,o),this.type=5}_$AI(e,n=this){if((e=ae(this,e,n,0)??h)===L)return;let r=this._$AH,i=e===h&&r!==h||e.capture!==r.capture||e.once!==r.once||e.passive!==r.passive,o=e!==h&&(r===h||i);i&&this.element.removeEventListener(this.name,this,r),o&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},it=class{constructor(e,n,r){this.element=e,this.type=6,this._$AN=void 0,this._$AM=n,this.options=r}get _$AU(){return this._$AM._$AU}_$AI(e){ae(this,e)}},Hn={M:Pt,P:W,A:Ht,C:1,L:Pn,R:et,D:En,V:ae,I:_e,H:le,N:nt,U:rt,B:tt,F:it},Ei=Dt.litHtmlPolyfillSupport;Ei?.(Ie,_e),(Dt.litHtmlVersions??=[]).push("3.3.3");Un=(t,e,n)=>{let r=n?.renderBefore??e,i=r._$litPart$;if(i===void 0){let o=n?.renderBefore??null;r._$litPart$=i=new _e(e.insertBefore(Ue(),o),o,void 0,n??{})}return i._$AI(t),i}});var It,P,Ci,On=m(()=>{Pe();Pe();Y();Y();It=globalThis,P=class extends B{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let e=super.createRenderRoot();return this.renderOptions.renderBefore??=e.firstChild,e}update(e){let n=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(e),this._$Do=Un(n,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return L}};P._$litElement$=!0,P.finalized=!0,It.litElementHydrateSupport?.({LitElement:P});Ci=It.litElementPolyfillSupport;Ci?.({LitElement:P});(It.litElementVersions??=[]).push("4.2.2")});var In=m(()=>{});var E=m(()=>{Pe();Y();On();In()});var Ln=m(()=>{});function C(t){return(e,n)=>typeof n=="object"?Di(t,e,n):((r,i,o)=>{let s=i.hasOwnProperty(o);return i.constructor.createProperty(o,r),s?Object.getOwnPropertyDescriptor(i,o):void 0})(t,e,n)}var Ri,Di,Lt=m(()=>{Pe();Ri={attribute:!0,type:String,converter:De,reflect:!1,hasChanged:Qe},Di=(t=Ri,e,n)=>{let{kind:r,metadata:i}=n,o=globalThis.litPropertyMetadata.get(i);if(o===void 0&&globalThis.litPropertyMetadata.set(i,o=new Map),r==="setter"&&((t=Object.create(t)).wrapped=!0),o.set(n.name,t),r==="accessor"){let{name:s}=n;return{set(a){let l=e.get.call(this);e.set.call(this,a),this.requestUpdate(s,l,t,!0,a)},init(a){return a!==void 0&&this.C(s,void 0,t,a),a}}}if(r==="setter"){let{name:s}=n;return function(a){let l=this[s];e.call(this,a),this.requestUpdate(s,l,t,!0,a)}}throw Error("Unsupported decorator location: "+r)}});function S(t){return C({...t,state:!0,attribute:!1})}var Nn=m(()=>{Lt();});var Fn=m(()=>{});var ce,ve=m(()=>{ce=(t,e,n)=>(n.configurable=!0,n.enumerable=!0,Reflect.decorate&&typeof e!="object"&&Object.defineProperty(t,e,n),n)});function jn(t,e){return(n,r,i)=>{let o=s=>s.renderRoot?.querySelector(t)??null;if(e){let{get:s,set:a}=typeof r=="object"?n:i??(()=>{let l=Symbol();return{get(){return this[l]},set(c){this[l]=c}}})();return ce(n,r,{get(){let l=s.call(this);return l===void 0&&(l=o(this),(l!==null||this.hasUpdated)&&a.call(this,l)),l}})}return ce(n,r,{get(){return o(this)}})}}var zn=m(()=>{ve();});var Vn=m(()=>{ve();});var qn=m(()=>{ve();});var Bn=m(()=>{ve();});var Wn=m(()=>{ve();});var de=m(()=>{Ln();Lt();Nn();Fn();zn();Vn();qn();Bn();Wn()});var Kn,Yn=m(()=>{Kn={"picker.exchanger":"Heat exchanger","picker.exchanger_description":"Whether to clean it and by when, with live temperatures and the season's chart.","picker.fleet":"Heat exchanger fleet","picker.fleet_description":"All heat exchangers, most urgent first.","editor.device_id":"Heat exchanger","editor.name":"Name (the device's if empty)","editor.view":"Chart shown first","editor.show_schematic":"Show the schematic","editor.show_chart":"Show the charts","editor.show_actions":"Show the buttons","editor.title":"Title","editor.device_ids":"Heat exchangers (all if none is chosen)","editor.invalid":'The option "{option}" has a value that this card cannot use.',"card.loading":"Loading…","card.unreachable":"Monitor not running","card.unreachable_help":"Heat Exchanger Monitor is not loaded. If Home Assistant is starting, the card will fill in by itself.","card.unconfigured":"Choose a heat exchanger","card.unconfigured_help":"Edit this card and pick one.","card.deleted":"Heat exchanger not found","card.deleted_help":"It was deleted, or you have no access to it. Edit this card to choose another.","card.empty":"No heat exchangers yet","card.empty_help":"Add Heat Exchanger Monitor under Settings → Devices & services.","verdict.needs_cleaning":"Clean it now","verdict.cold_ahead":"Short of heat from {date}","verdict.sensor_fault":"Check the sensors","verdict.at_limit":"At its limit","verdict.due_soon":"Clean by {date}","verdict.not_loaded":"Not being monitored","verdict.no_data":"No readings","verdict.implausible":"Readings don't add up","verdict.just_cleaned":"Cleaning recorded","verdict.starting":"Starting","verdict.learning":"Learning","verdict.waiting":"No estimate yet","verdict.fine":"No cleaning needed","verdict.idle":"Idle","why.needs_cleaning":"A fouling limit has been passed.","why.cold_ahead":"Up to {shortfall} short at the forecast {temperature}.","why.sensor_fault":"A probe is behaving oddly, so new readings are set aside.","why.at_limit":"Plan a cleaning. The alarm follows if the readings stay like this.","why.due_soon":"It reaches its limit {when}.","why.not_loaded":"This exchanger is disabled or has not started. See Settings → Devices & services.","why.no_data":"A sensor is offline, so nothing new is measured.","why.implausible":"No exchanger can give these temperatures. Check which sensor is on which pipe.","why.just_cleaned":"Waiting for measurements to show the result.","why.starting":"Working through its history. This takes a moment.","why.learning":"Finding out how it performs when clean. This takes a few days of running.","why.waiting":"Waiting for a spell of steady running.","why.fine":"It is too early to forecast the next one.","why.idle":"No heat is being transferred. Measuring resumes under load.","reason.cleanliness":"Cleanliness is below its limit.","reason.resistance":"Fouling resistance is over its limit.","reason.pressure_drop":"The pressure drop is over its limit.","reason.capacity":"It won't cope with the coming cold.","held.cleanliness":"Cleanliness fell below its limit and is not yet steadily back above {value}.","held.resistance":"Fouling resistance passed its limit, and cleanliness is not yet steadily back above {value}.","held.pressure_drop":"The pressure drop passed its limit and is not yet steadily back under {value} of it.","held.capacity":"It was not going to cope with the cold, and no forecast shows a safe margin yet.","held.delay":"Confirming that takes up to two hours.","outlook.expected":"The next is due about {date}, {when}.","outlook.not_expected":"Fouling is not expected to reach the limit.","outlook.range":"Could be {earliest} – {latest}.","outlook.wide_range":"Could be as early as {earliest}, or much later.","outlook.open_range":"At the earliest: {earliest}.","fault.frozen":"{sensors}: the reading is stuck.","fault.dead":"{sensors}: no valid reading.","fault.swapped":"{sensors}: these look swapped.","fault.heat_balance":"The heat balance does not close. Check the meters and probes.","fault.meter_scale":"A meter does not fit the temperatures. Check its unit.","fault.slipped":"{sensors}: the probe seems to have slipped.","fault.too_slow":"{sensors}: reports too rarely to be used.","input.hot_inlet":"Primary supply (T1)","input.hot_outlet":"Primary return (T2)","input.cold_inlet":"Secondary return (T21)","input.cold_outlet":"Secondary supply (T11)","input.hot_flow":"Primary flow","input.cold_flow":"Secondary flow","input.heat_power":"Heat meter","input.heat_energy":"Heat meter total","input.outdoor_temperature":"Outdoor temperature","input.other":"Another sensor","side.heating.hot":"Primary","side.heating.cold":"Secondary","side.cooling.hot":"Cooled side","side.cooling.cold":"Coolant","port.heating.hot_inlet":"Supply T1","port.heating.hot_outlet":"Return T2","port.heating.cold_inlet":"Return T21","port.heating.cold_outlet":"Supply T11","port.hot_water.hot_inlet":"Supply T1","port.hot_water.hot_outlet":"Return T2","port.hot_water.cold_inlet":"Cold water","port.hot_water.cold_outlet":"Hot water","port.cooling.hot_inlet":"In","port.cooling.hot_outlet":"Out","port.cooling.cold_inlet":"In","port.cooling.cold_outlet":"Out","regime.unsteady":"The load is changing; only steady running is measured.","regime.pinched":"Light load: these readings say little about fouling.","unit.flow":"m³/h","unit.power":"kW",cleanliness:"Cleanliness",interval:"95% interval",phi_hint:"Φ/Φ₀ is the raw figure and moves with the load. Go by the cleanliness.",limit:"limit {value}",resistance:"Fouling, m²·K/kW",boundary:"Copes with cold down to",outdoors:"Outdoors",forecast_low:"Forecast low",measured:"Measured {when}.",within_the_hour:"within the hour",last_cleaning:"Last cleaned {date}.","basis.datasheet":"Baseline: the datasheet.","basis.geometry":"Baseline: calculated from geometry.","basis.first_days":"Baseline: its first days on record.","basis.best_performance":"Baseline: its best performance so far.","basis.after_cleaning":"Baseline: its performance after a cleaning.","basis.chosen_period":"Baseline: the chosen period.","view.season":"Season","view.boundary":"Boundary temperature","vary.hot_inlet":"Supply T1","vary.hot_flow":"Primary flow","vary.cold_flow":"Secondary flow","chart.season_label":"Cleanliness by day, with its 95% interval and forecast.","chart.boundary_label":"The coldest weather in which it holds the heating curve, by cleanliness.","chart.keys":"Read values with the left and right arrow keys.","chart.no_history":"The chart starts after the first hour of steady running.","chart.no_boundary":"With these settings there is no boundary temperature to draw.","chart.lacks_outdoor":"The design outdoor temperature is missing. Enter it in the exchanger's settings, under Heating curve.","chart.lacks_curve":"The heating curve is missing. In the exchanger's settings, enter its supply and return (such as 95/70 °C), or the datasheet's four temperatures.","chart.lacks_both":"The design outdoor temperature and the heating curve (such as 95/70 °C) are missing. Enter them in the exchanger's settings. The datasheet's four temperatures can stand in for the curve.","chart.cleanliness":"Cleanliness","chart.forecast":"Forecast","chart.forecast_low":"Forecast low","chart.limit":"Limit","chart.recorded":"Cleaning","chart.detected":"Detected cleaning","chart.today":"Today {temperature}","cleaning.button":"Record cleaning","cleaning.title":"Record a cleaning?","cleaning.method":"Method","cleaning.chemical":"Chemical, without opening","cleaning.opened":"Opened and cleaned","cleaning.new_gaskets":"New gaskets fitted","cleaning.time":"Finished at","cleaning.note":"Note (optional)","cleaning.help":"The cleanliness changes once measurements show the result.","cleaning.confirm":"Record","cleaning.dismiss":"Cancel","report.button":"Report","report.title":"Report","report.preparing":"Preparing the report…","report.open":"Open the printable report","report.csv":"Download daily history (CSV)","report.help":"These links work for a short time only.","report.dismiss":"Close",request_failed:"Home Assistant did not answer. Check the connection and try again.","condition.clean":"Looks clean","condition.acceptable":"Acceptable","condition.fouled":"Fouled","fleet.title":"Heat exchangers","fleet.attention":"Need attention: {count} of {total}","fleet.calm":"Nothing needs attention","fleet.due":"due {date}","fleet.steady":"steady","fleet.trend":"{change}/month"}});var Xn,Gn=m(()=>{Xn={"picker.exchanger":"Теплообменник","picker.exchanger_description":"Нужна ли промывка и к какому сроку: текущие температуры и график за сезон.","picker.fleet":"Парк теплообменников","picker.fleet_description":"Все теплообменники, самые срочные сверху.","editor.device_id":"Теплообменник","editor.name":"Название (если пусто — как у устройства)","editor.view":"Диаграмма при открытии","editor.show_schematic":"Показывать схему","editor.show_chart":"Показывать диаграммы","editor.show_actions":"Показывать кнопки","editor.title":"Заголовок","editor.device_ids":"Теплообменники (все, если не выбраны)","editor.invalid":"Недопустимое значение параметра «{option}».","card.loading":"Загрузка…","card.unreachable":"Мониторинг не запущен","card.unreachable_help":"Интеграция Heat Exchanger Monitor не загружена. Если Home Assistant запускается, карточка заполнится сама.","card.unconfigured":"Выберите теплообменник","card.unconfigured_help":"Откройте настройки карточки и укажите его.","card.deleted":"Теплообменник не найден","card.deleted_help":"Он удалён или у вас нет к нему доступа. Выберите другой в настройках карточки.","card.empty":"Теплообменников пока нет","card.empty_help":"Добавьте Heat Exchanger Monitor в разделе «Настройки → Устройства и службы».","verdict.needs_cleaning":"Нужна промывка","verdict.cold_ahead":"Недогрев с {date}","verdict.sensor_fault":"Проверьте датчики","verdict.at_limit":"На пределе","verdict.due_soon":"Промыть до {date}","verdict.not_loaded":"Мониторинг остановлен","verdict.no_data":"Нет показаний","verdict.implausible":"Показания не сходятся","verdict.just_cleaned":"Промывка записана","verdict.starting":"Запускается","verdict.learning":"Определяется эталон","verdict.waiting":"Оценки пока нет","verdict.fine":"Промывка не нужна","verdict.idle":"Нет нагрузки","why.needs_cleaning":"Превышен предел загрязнения.","why.cold_ahead":"По прогнозу до {temperature}: не хватит до {shortfall} тепла.","why.sensor_fault":"Один из датчиков ведёт себя странно, новые показания не учитываются.","why.at_limit":"Планируйте промывку. Если показания не изменятся, сработает сигнал.","why.due_soon":"Дойдёт до предела {when}.","why.not_loaded":"Теплообменник отключён в Home Assistant или не загрузился. См. «Настройки → Устройства и службы».","why.no_data":"Датчик не на связи, новых измерений нет.","why.implausible":"Таких температур у теплообменника быть не может. Проверьте, какой датчик на какой трубе.","why.just_cleaned":"Ждём измерений, которые покажут результат.","why.starting":"Обрабатываем историю. Это ненадолго.","why.learning":"Выясняем, как он работает чистым. Нужно несколько дней работы.","why.waiting":"Ждём установившегося режима.","why.fine":"Прогнозировать срок пока рано.","why.idle":"Теплообмена нет. Измерения продолжатся под нагрузкой.","reason.cleanliness":"Чистота ниже предела.","reason.resistance":"Сопротивление отложений выше предела.","reason.pressure_drop":"Перепад давления выше предела.","reason.capacity":"Не справится с похолоданием.","held.cleanliness":"Чистота опускалась ниже предела и ещё не закрепилась выше {value}.","held.resistance":"Сопротивление отложений превышало предел, а чистота ещё не закрепилась выше {value}.","held.pressure_drop":"Перепад давления превышал предел и ещё не закрепился ниже {value} от него.","held.capacity":"Ожидался недогрев в холода, и надёжного запаса по прогнозу пока нет.","held.delay":"Подтверждение занимает до двух часов.","outlook.expected":"Следующая — около {date}, {when}.","outlook.not_expected":"По прогнозу загрязнение не достигнет предела.","outlook.range":"Возможно: {earliest} – {latest}.","outlook.wide_range":"Возможно, уже {earliest}, а может, и намного позже.","outlook.open_range":"Не раньше {earliest}.","fault.frozen":"{sensors}: показание не меняется.","fault.dead":"{sensors}: нет достоверных показаний.","fault.swapped":"{sensors}: похоже, перепутаны местами.","fault.heat_balance":"Тепловой баланс не сходится. Проверьте расходомеры и датчики.","fault.meter_scale":"Счётчик не согласуется с температурами. Проверьте его единицы.","fault.slipped":"{sensors}: похоже, датчик сместился.","fault.too_slow":"{sensors}: данные приходят слишком редко.","input.hot_inlet":"Подача греющего контура (Т1)","input.hot_outlet":"Обратка греющего контура (Т2)","input.cold_inlet":"Обратка нагреваемого контура (Т21)","input.cold_outlet":"Подача нагреваемого контура (Т11)","input.hot_flow":"Расход греющего контура","input.cold_flow":"Расход нагреваемого контура","input.heat_power":"Теплосчётчик","input.heat_energy":"Показания теплосчётчика","input.outdoor_temperature":"Наружная температура","input.other":"Дополнительный датчик","side.heating.hot":"Греющий контур","side.heating.cold":"Нагреваемый контур","side.cooling.hot":"Охлаждаемый контур","side.cooling.cold":"Охлаждающий контур","port.heating.hot_inlet":"Подача Т1","port.heating.hot_outlet":"Обратка Т2","port.heating.cold_inlet":"Обратка Т21","port.heating.cold_outlet":"Подача Т11","port.hot_water.hot_inlet":"Подача Т1","port.hot_water.hot_outlet":"Обратка Т2","port.hot_water.cold_inlet":"Холодная вода","port.hot_water.cold_outlet":"Горячая вода","port.cooling.hot_inlet":"Вход","port.cooling.hot_outlet":"Выход","port.cooling.cold_inlet":"Вход","port.cooling.cold_outlet":"Выход","regime.unsteady":"Нагрузка меняется; учитывается только установившийся режим.","regime.pinched":"Малая нагрузка: загрязнение сейчас видно плохо.","unit.flow":"м³/ч","unit.power":"кВт",cleanliness:"Чистота",interval:"95-процентный интервал",phi_hint:"Φ/Φ₀ — величина без поправок, она меняется с нагрузкой. Ориентируйтесь на чистоту.",limit:"предел {value}",resistance:"Отложения, м²·К/кВт",boundary:"Держит график до",outdoors:"На улице",forecast_low:"Ожидается до",measured:"Измерено {when}.",within_the_hour:"менее часа назад",last_cleaning:"Последняя промывка — {date}.","basis.datasheet":"Эталон — паспорт.","basis.geometry":"Эталон рассчитан по геометрии.","basis.first_days":"Эталон — первые дни наблюдений.","basis.best_performance":"Эталон — лучший результат за время наблюдений.","basis.after_cleaning":"Эталон — работа после промывки.","basis.chosen_period":"Эталон — выбранный период.","view.season":"Сезон","view.boundary":"Граничная температура","vary.hot_inlet":"Подача Т1","vary.hot_flow":"Расход Т1","vary.cold_flow":"Расход Т11","chart.season_label":"Чистота по дням с 95-процентным интервалом и прогнозом.","chart.boundary_label":"До какой наружной температуры держится график при разной чистоте.","chart.keys":"Значения читаются стрелками влево и вправо.","chart.no_history":"Диаграмма появится после первого часа установившегося режима.","chart.no_boundary":"При этих настройках граничной температуры нет.","chart.lacks_outdoor":"Не задана расчётная наружная температура. Укажите её в настройках теплообменника, в разделе «Температурный график».","chart.lacks_curve":"Не задан температурный график. Укажите в настройках теплообменника его подачу и обратку (например, 95/70 °C) или четыре температуры из паспорта.","chart.lacks_both":"Не заданы расчётная наружная температура и температурный график (например, 95/70 °C). Укажите их в настройках теплообменника. Вместо графика подойдут четыре температуры из паспорта.","chart.cleanliness":"Чистота","chart.forecast":"Прогноз","chart.forecast_low":"Минимум по прогнозу","chart.limit":"Предел","chart.recorded":"Промывка","chart.detected":"Обнаруженная промывка","chart.today":"Сегодня {temperature}","cleaning.button":"Записать промывку","cleaning.title":"Записать промывку?","cleaning.method":"Способ","cleaning.chemical":"Химическая, без разборки","cleaning.opened":"С разборкой","cleaning.new_gaskets":"Прокладки заменены","cleaning.time":"Время окончания","cleaning.note":"Примечание (необязательно)","cleaning.help":"Чистота изменится, когда результат подтвердят измерения.","cleaning.confirm":"Записать","cleaning.dismiss":"Отмена","report.button":"Отчёт","report.title":"Отчёт","report.preparing":"Готовим отчёт…","report.open":"Открыть отчёт для печати","report.csv":"Скачать историю по дням (CSV)","report.help":"Ссылки действуют недолго.","report.dismiss":"Закрыть",request_failed:"Home Assistant не ответил. Проверьте связь и повторите.","condition.clean":"Чистый","condition.acceptable":"Допустимо","condition.fouled":"Загрязнён","fleet.title":"Теплообменники","fleet.attention":"Требуют внимания: {count} из {total}","fleet.calm":"Внимания не требуют","fleet.due":"срок {date}","fleet.steady":"стабильно","fleet.trend":"{change}/мес."}});var Qn,Zn=m(()=>{Qn={"picker.exchanger":"Теплообмінник","picker.exchanger_description":"Чи потрібне промивання і до якого терміну: поточні температури та графік за сезон.","picker.fleet":"Парк теплообмінників","picker.fleet_description":"Усі теплообмінники, найтерміновіші вгорі.","editor.device_id":"Теплообмінник","editor.name":"Назва (якщо порожньо — як у пристрою)","editor.view":"Діаграма під час відкриття","editor.show_schematic":"Показувати схему","editor.show_chart":"Показувати діаграми","editor.show_actions":"Показувати кнопки","editor.title":"Заголовок","editor.device_ids":"Теплообмінники (усі, якщо не вибрано)","editor.invalid":"Неприпустиме значення параметра «{option}».","card.loading":"Завантаження…","card.unreachable":"Моніторинг не запущено","card.unreachable_help":"Інтеграцію Heat Exchanger Monitor не завантажено. Якщо Home Assistant запускається, картка заповниться сама.","card.unconfigured":"Виберіть теплообмінник","card.unconfigured_help":"Відкрийте налаштування картки та вкажіть його.","card.deleted":"Теплообмінник не знайдено","card.deleted_help":"Його видалено або ви не маєте до нього доступу. Виберіть інший у налаштуваннях картки.","card.empty":"Теплообмінників поки немає","card.empty_help":"Додайте Heat Exchanger Monitor у розділі «Налаштування → Пристрої та сервіси».","verdict.needs_cleaning":"Потрібне промивання","verdict.cold_ahead":"Недогрів із {date}","verdict.sensor_fault":"Перевірте датчики","verdict.at_limit":"На межі","verdict.due_soon":"Промити до {date}","verdict.not_loaded":"Моніторинг зупинено","verdict.no_data":"Немає показів","verdict.implausible":"Покази не сходяться","verdict.just_cleaned":"Промивання записано","verdict.starting":"Запускається","verdict.learning":"Визначається еталон","verdict.waiting":"Оцінки поки немає","verdict.fine":"Промивання не потрібне","verdict.idle":"Немає навантаження","why.needs_cleaning":"Перевищено межу забруднення.","why.cold_ahead":"За прогнозом до {temperature}: забракне до {shortfall} тепла.","why.sensor_fault":"Один із датчиків поводиться дивно, нові покази не враховуються.","why.at_limit":"Плануйте промивання. Якщо покази не зміняться, спрацює сигнал.","why.due_soon":"Дійде до межі {when}.","why.not_loaded":"Теплообмінник вимкнено в Home Assistant або він не завантажився. Див. «Налаштування → Пристрої та сервіси».","why.no_data":"Датчик не на зв’язку, нових вимірювань немає.","why.implausible":"Таких температур у теплообмінника бути не може. Перевірте, який датчик на якій трубі.","why.just_cleaned":"Чекаємо на вимірювання, які покажуть результат.","why.starting":"Обробляємо історію. Це ненадовго.","why.learning":"З’ясовуємо, як він працює чистим. Потрібно кілька днів роботи.","why.waiting":"Чекаємо на усталений режим.","why.fine":"Прогнозувати термін поки зарано.","why.idle":"Теплообміну немає. Вимірювання продовжаться під навантаженням.","reason.cleanliness":"Чистота нижча за межу.","reason.resistance":"Опір відкладень вищий за межу.","reason.pressure_drop":"Перепад тиску вищий за межу.","reason.capacity":"Не впорається з похолоданням.","held.cleanliness":"Чистота опускалася нижче за межу й ще не закріпилася вище за {value}.","held.resistance":"Опір відкладень перевищував межу, а чистота ще не закріпилася вище за {value}.","held.pressure_drop":"Перепад тиску перевищував межу й ще не закріпився нижче за {value} від неї.","held.capacity":"Очікувався недогрів у холоди, і надійного запасу за прогнозом поки немає.","held.delay":"Підтвердження триває до двох годин.","outlook.expected":"Наступне — близько {date}, {when}.","outlook.not_expected":"За прогнозом забруднення не досягне межі.","outlook.range":"Можливо: {earliest} – {latest}.","outlook.wide_range":"Можливо, вже {earliest}, а може, й набагато пізніше.","outlook.open_range":"Не раніше {earliest}.","fault.frozen":"{sensors}: показ не змінюється.","fault.dead":"{sensors}: немає достовірних показів.","fault.swapped":"{sensors}: схоже, переплутані місцями.","fault.heat_balance":"Тепловий баланс не сходиться. Перевірте витратоміри й датчики.","fault.meter_scale":"Лічильник не узгоджується з температурами. Перевірте його одиниці.","fault.slipped":"{sensors}: схоже, датчик змістився.","fault.too_slow":"{sensors}: дані надходять надто рідко.","input.hot_inlet":"Подача гріючого контуру (Т1)","input.hot_outlet":"Зворотка гріючого контуру (Т2)","input.cold_inlet":"Зворотка контуру, що нагрівається (Т21)","input.cold_outlet":"Подача контуру, що нагрівається (Т11)","input.hot_flow":"Витрата гріючого контуру","input.cold_flow":"Витрата контуру, що нагрівається","input.heat_power":"Теплолічильник","input.heat_energy":"Покази теплолічильника","input.outdoor_temperature":"Зовнішня температура","input.other":"Додатковий датчик","side.heating.hot":"Гріючий контур","side.heating.cold":"Контур, що нагрівається","side.cooling.hot":"Контур, що охолоджується","side.cooling.cold":"Охолоджувальний контур","port.heating.hot_inlet":"Подача Т1","port.heating.hot_outlet":"Зворотка Т2","port.heating.cold_inlet":"Зворотка Т21","port.heating.cold_outlet":"Подача Т11","port.hot_water.hot_inlet":"Подача Т1","port.hot_water.hot_outlet":"Зворотка Т2","port.hot_water.cold_inlet":"Холодна вода","port.hot_water.cold_outlet":"Гаряча вода","port.cooling.hot_inlet":"Вхід","port.cooling.hot_outlet":"Вихід","port.cooling.cold_inlet":"Вхід","port.cooling.cold_outlet":"Вихід","regime.unsteady":"Навантаження змінюється; враховується лише усталений режим.","regime.pinched":"Мале навантаження: забруднення зараз видно погано.","unit.flow":"м³/год","unit.power":"кВт",cleanliness:"Чистота",interval:"95-відсотковий інтервал",phi_hint:"Φ/Φ₀ — величина без поправок, вона змінюється з навантаженням. Орієнтуйтеся на чистоту.",limit:"межа {value}",resistance:"Відкладення, м²·К/кВт",boundary:"Тримає графік до",outdoors:"Надворі",forecast_low:"Очікується до",measured:"Виміряно {when}.",within_the_hour:"менше години тому",last_cleaning:"Останнє промивання — {date}.","basis.datasheet":"Еталон — паспорт.","basis.geometry":"Еталон розраховано за геометрією.","basis.first_days":"Еталон — перші дні спостережень.","basis.best_performance":"Еталон — найкращий результат за час спостережень.","basis.after_cleaning":"Еталон — робота після промивання.","basis.chosen_period":"Еталон — вибраний період.","view.season":"Сезон","view.boundary":"Гранична температура","vary.hot_inlet":"Подача Т1","vary.hot_flow":"Витрата Т1","vary.cold_flow":"Витрата Т11","chart.season_label":"Чистота за днями з 95-відсотковим інтервалом і прогнозом.","chart.boundary_label":"До якої зовнішньої температури тримається графік за різної чистоти.","chart.keys":"Значення читаються стрілками ліворуч і праворуч.","chart.no_history":"Діаграма з’явиться після першої години усталеного режиму.","chart.no_boundary":"За цих налаштувань граничної температури немає.","chart.lacks_outdoor":"Не задано розрахункову зовнішню температуру. Вкажіть її в налаштуваннях теплообмінника, у розділі «Температурний графік».","chart.lacks_curve":"Не задано температурний графік. Вкажіть у налаштуваннях теплообмінника його подачу й зворотку (наприклад, 95/70 °C) або чотири температури з паспорта.","chart.lacks_both":"Не задано розрахункову зовнішню температуру й температурний графік (наприклад, 95/70 °C). Вкажіть їх у налаштуваннях теплообмінника. Замість графіка підійдуть чотири температури з паспорта.","chart.cleanliness":"Чистота","chart.forecast":"Прогноз","chart.forecast_low":"Мінімум за прогнозом","chart.limit":"Межа","chart.recorded":"Промивання","chart.detected":"Виявлене промивання","chart.today":"Сьогодні {temperature}","cleaning.button":"Записати промивання","cleaning.title":"Записати промивання?","cleaning.method":"Спосіб","cleaning.chemical":"Хімічне, без розбирання","cleaning.opened":"З розбиранням","cleaning.new_gaskets":"Прокладки замінено","cleaning.time":"Час завершення","cleaning.note":"Примітка (необов’язково)","cleaning.help":"Чистота зміниться, коли результат підтвердять вимірювання.","cleaning.confirm":"Записати","cleaning.dismiss":"Скасувати","report.button":"Звіт","report.title":"Звіт","report.preparing":"Готуємо звіт…","report.open":"Відкрити звіт для друку","report.csv":"Завантажити історію за днями (CSV)","report.help":"Посилання діють недовго.","report.dismiss":"Закрити",request_failed:"Home Assistant не відповів. Перевірте зв’язок і повторіть.","condition.clean":"Чистий","condition.acceptable":"Допустимо","condition.fouled":"Забруднений","fleet.title":"Теплообмінники","fleet.attention":"Потребують уваги: {count} із {total}","fleet.calm":"Уваги не потребують","fleet.due":"термін {date}","fleet.steady":"стабільно","fleet.trend":"{change}/міс."}});function er(t){let[e=""]=t.split("-");return e in st?e:"en"}function tr(t,e,n={}){return st[er(t)][e].replace(/\{(\w+)\}/g,(r,i)=>n[i]??ue)}function Z(t,e){return tr(document.documentElement.lang,t,e)}function V(t,e){return Math.round((Date.parse(e)-Date.parse(t))/at)}var st,ue,at,Oi,Nt,Jn,ot,he=m(()=>{"use strict";Yn();Gn();Zn();st={en:Kn,ru:Xn,uk:Qn},ue="—",at=864e5,Oi=36e5,Nt=" ",Jn={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US",system:void 0};ot=class{constructor({locale:e,config:n}){this.language=er(e.language),this.dateLanguage=e.language.startsWith(this.language)?e.language:this.language,this.numberLanguage=e.number_format in Jn?Jn[e.number_format]:e.language,this.grouping=e.number_format!=="none",this.temperatureUnit=n.unit_system.temperature}text(e,n){return tr(this.language,e,n)}number(e,n=0){return e===null?ue:(Number(e.toFixed(n))+0).toLocaleString(this.numberLanguage,{minimumFractionDigits:n,maximumFractionDigits:n,useGrouping:this.grouping}).replace("-","−")}quantity(e,n,r){return e===null?ue:`${this.number(e,n)}${Nt}${r}`}percent(e){return e===null?ue:`${this.number(e)}${this.language==="en"?"":Nt}%`}percentRange(e,n){return`${this.number(e)}–${this.percent(n)}`}degrees(e){return this.temperatureUnit==="°F"?e*1.8+32:e}temperature(e,n=1){return e===null?ue:this.quantity(this.degrees(e),n,this.temperatureUnit)}date(e,n,r="long"){let i=Math.abs(V(n,e))>180?"numeric":void 0;return this.calendar(Date.parse(e),{day:"numeric",month:r,year:i})}span(e,n,r){let i=o=>e.slice(0,4)===n.slice(0,4)?this.date(o,r,"short"):this.calendar(Date.parse(o),{day:"numeric",month:"short",year:"numeric"});return[i(e),i(n)]}calendar(e,n){return new Date(e).toLocaleDateString(this.dateLanguage,{...n,timeZone:"UTC"}).replace(/\s[гр]\.$/,"").replace(/ /g,Nt)}relativeDay(e,n){let r=V(n,e),i=new Intl.RelativeTimeFormat(this.dateLanguage,{numeric:"auto"});return Math.abs(r)<60?i.format(r,"day"):i.format(Math.round(r/30.4),"month")}age(e,n,r=Date.now()){let i=Math.floor((r-Date.parse(e))/Oi);return i<1?this.text("within_the_hour"):i>=48?this.relativeDay(e.slice(0,10),n):new Intl.RelativeTimeFormat(this.dateLanguage).format(-i,"hour")}}});function lt(t,e,n,r){return p`<div class="choices" role="group">
    ${t.map(i=>p`<button aria-pressed=${i===e} @click=${()=>r(i)}>
          ${n(i)}
        </button>`)}
  </div>`}var Ft=m(()=>{"use strict";E()});function nr(t,e){return t.locale!==e?.locale||t.config!==e.config}async function jt(t,e,n,{withResponse:r=!1}={}){return(await t.callWS({type:"call_service",domain:H,service:e,service_data:n,return_response:r})).response}async function rr(t,e){let{translation_domain:n,translation_key:r}=e;if(!n||!r)return e.message;let i=await t.loadBackendTranslation("exceptions",n),o=`component.${n}.exceptions.${r}.message`;return i(o,e.translation_placeholders)||e.message}function ir(t,e){t.dispatchEvent(new CustomEvent("hass-more-info",{detail:{entityId:e},bubbles:!0,composed:!0}))}var H,Q=m(()=>{"use strict";H="heat_exchanger"});var J,Le=m(()=>{"use strict";E();J=b`
  :host {
    display: block;
    color: var(--primary-text-color);
    --tone: var(--secondary-text-color);
    --hot: var(--deep-orange-color, #ff6f22);
    --cold: var(--blue-color, #2196f3);
    --track: color-mix(in srgb, var(--primary-text-color) 10%, transparent);
  }
  * {
    box-sizing: border-box;
  }
  .alarm {
    --tone: var(--error-color, #db4437);
  }
  .warning {
    --tone: var(--warning-color, #ffa600);
  }
  .good {
    --tone: var(--success-color, #43a047);
  }
  .neutral {
    --tone: var(--secondary-text-color);
  }
  h2,
  h3,
  p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  h2 {
    font-size: 18px;
    font-weight: 500;
    line-height: 24px;
  }
  .muted {
    color: var(--secondary-text-color);
    font-size: 12px;
    line-height: 16px;
  }
  button {
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: inherit;
  }
  button:enabled {
    cursor: pointer;
  }
  :focus-visible {
    outline: 2px solid var(--primary-color);
    outline-offset: 2px;
    border-radius: 4px;
  }
  .choices {
    display: flex;
    gap: 2px;
    padding: 2px;
    border-radius: 10px;
    background: color-mix(in srgb, var(--primary-text-color) 6%, transparent);
  }
  .choices button {
    flex: 1 1 auto;
    min-height: 32px;
    padding: 0 8px;
    border-radius: 8px;
    color: var(--secondary-text-color);
    font-size: 13px;
    text-align: center;
  }
  .choices [aria-pressed="true"] {
    background: var(--card-background-color);
    box-shadow: 0 0 0 1px var(--divider-color);
    color: var(--primary-text-color);
    font-weight: 500;
  }
`});function ct(t,e,n,r){return Ye(...t,4).map(i=>w`
      <line class="grid" x1=${$.left} x2=${n} y1=${e(i)} y2=${e(i)} />
      <text x=${$.left-4} y=${e(i)+4} text-anchor="end">${r(i)}</text>`)}function dt(t,e){return w`
    <line class="grid" x1=${t} x2=${t} y1=${$.bottom} y2=${$.bottom+4} />
    <text x=${t} y=${zt-4} text-anchor="middle">${e}</text>`}function ee(t,e){return p`<span><svg width="16" height="12" aria-hidden="true">${t}</svg>${e}</span>`}var zt,$,M,Vt=m(()=>{"use strict";Ke();E();E();de();Q();Le();zt=176,$={left:34,top:16,bottom:zt-20};M=class extends P{constructor(){super(...arguments);this.width=0;this.failed=!1;this.resizing=new ResizeObserver(()=>requestAnimationFrame(()=>this.width=this.clientWidth))}connectedCallback(){super.connectedCallback(),this.resizing.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizing.disconnect()}willUpdate(n){n.has("deviceId")&&(this.data=void 0);let r=`${this.deviceId} ${this.status.revision}`,i=this.failed&&n.has("status");(r!==this.requested||i)&&this.load(r)}async load(n){this.requested=n;let r=await this.hass.callWS({type:`${H}/${this.command}`,device_id:this.deviceId}).catch(()=>{});n===this.requested&&(this.failed=!r,this.data=r??this.data)}render(){let n=this.locale.text(this.failed?"request_failed":"card.loading"),r=this.data&&this.width?this.plot(this.data):n;if(typeof r=="string")return p`<p class="empty muted">${r}</p>`;let i=r.stops[this.cursor??-1],o=s=>this.point(s,r);return p`<svg
        class="plot"
        height=${zt}
        role="img"
        tabindex="0"
        aria-label="${r.label} ${this.locale.text("chart.keys")}"
        @pointerdown=${o}
        @pointermove=${o}
        @pointerleave=${s=>s.pointerType==="mouse"&&this.rest()}
        @keydown=${s=>this.step(s,r)}
        @blur=${this.rest}
      >
        ${r.marks}
        ${i?w`<line class="cursor" x1=${i.x} x2=${i.x} y1=${$.top} y2=${$.bottom} />`:h}
      </svg>
      <div class="caption muted">
        <div class="legend ${i?"covered":""}">${r.legend}</div>
        <p class="readout" aria-live="polite">${i?.readout()}</p>
      </div>`}point(n,{stops:r}){let i=n.clientX-n.currentTarget.getBoundingClientRect().left,o=r.map(s=>Math.abs(s.x-i));this.cursor=o.indexOf(Math.min(...o))}step(n,{stops:r,home:i}){let o=this.cursor??i,s=r.length-1,a={ArrowLeft:o-1,ArrowRight:o+1,Home:0,End:s}[n.key];a!==void 0&&(n.preventDefault(),this.cursor=Math.min(Math.max(a,0),s))}rest(){this.cursor=void 0}};M.styles=[J,b`
      .plot {
        display: block;
        width: 100%;
        overflow: visible;
        touch-action: pan-y;
        user-select: none;
      }
      .plot:focus:not(:focus-visible) {
        outline: none;
      }
      .empty {
        display: grid;
        place-items: center;
        min-height: 96px;
        padding: 0 24px;
        text-align: center;
      }
      text {
        fill: var(--secondary-text-color);
        font-size: 11px;
      }
      text.label {
        fill: var(--primary-text-color);
        font-weight: 500;
        paint-order: stroke;
        stroke: var(--card-background-color);
        stroke-width: 3px;
        stroke-linejoin: round;
      }
      .grid {
        stroke: var(--divider-color);
      }
      .cursor {
        stroke: var(--primary-text-color);
      }
      .line {
        fill: none;
        stroke: var(--primary-color);
        stroke-width: 2;
        stroke-linecap: round;
        stroke-linejoin: round;
      }
      .band {
        fill: var(--primary-color);
        opacity: 0.24;
      }
      .threshold {
        stroke: var(--error-color, #db4437);
        stroke-width: 1.25;
        stroke-dasharray: 6 3;
      }
      .today {
        fill: var(--primary-color);
        stroke: var(--card-background-color);
        stroke-width: 2;
      }
      .caption {
        display: grid;
        margin-top: 4px;
      }
      .caption > * {
        grid-area: 1 / 1;
      }
      .legend {
        display: flex;
        flex-wrap: wrap;
        justify-content: center;
        gap: 2px 12px;
      }
      .legend span {
        display: flex;
        align-items: center;
        gap: 4px;
      }
      .covered {
        visibility: hidden;
      }
      .readout {
        color: var(--primary-text-color);
        text-align: center;
        white-space: pre-line;
        pointer-events: none;
      }
    `],v([C({attribute:!1})],M.prototype,"hass",2),v([C({attribute:!1})],M.prototype,"locale",2),v([C({attribute:!1})],M.prototype,"deviceId",2),v([C({attribute:!1})],M.prototype,"status",2),v([S()],M.prototype,"width",2),v([S()],M.prototype,"data",2),v([S()],M.prototype,"failed",2),v([S()],M.prototype,"cursor",2)});function be([t,e],[n,r]){return i=>{let o=e===t?.5:(i-t)/(e-t);return n+Math.min(Math.max(o,0),1)*(r-n)}}function ut(t,e){let n=[];return t.forEach((r,i)=>{i&&e(r,t[i-1])?n.at(-1).push(r):n.push([r])}),n}function Ne(t){let e=([n,r])=>`${n.toFixed(1)} ${r.toFixed(1)}`;return t.map(n=>`M${n.map(e).join("L")}h0`).join("")}var qt=m(()=>{"use strict"});var Ii,Li,we,or=m(()=>{"use strict";Ke();E();de();he();Ft();Vt();qt();Ii=["hot_inlet","hot_flow","cold_flow"],Li=["1 4","5 4","none","9 3 1 3"],we=class extends M{constructor(){super(...arguments);this.varied="hot_inlet";this.command="boundary_curves"}render(){let n=this.status.boundary_lacks;return n?p`<p class="empty muted">${this.locale.text(`chart.lacks_${n}`)}</p>`:p`<p class="muted">${this.locale.text("chart.boundary_label")}</p>
      ${super.render()}
      ${lt(Ii,this.varied,r=>this.locale.text(`vary.${r}`),r=>this.varied=r)}`}plot({cleanliness:n,families:r}){let{locale:i}=this,{estimate:o,boundary_outdoor_temperature:s,capacity:a}=this.status,l=r[this.varied],c=a?.coldest??null,d=l.flatMap(y=>y.boundary);if(d.every(y=>y===null))return i.text("chart.no_boundary");let u=[...d,s,c].filter(y=>y!==null).map(y=>i.degrees(y)),f=this.width-14,g=[n[0],n.at(-1)],x=be(g,[$.left,f]),T=gn(Math.min(...u),Math.max(...u),8),I=be(T,[$.bottom,$.top]),A=y=>I(i.degrees(y)),Ve=({boundary:y})=>{let j=[...y.keys()].filter(z=>y[z]!==null);return Ne(ut(j,(z,q)=>z===q+1).map(z=>z.map(q=>[x(n[q]),A(y[q])])))},Ee=(y,j)=>{let z=Li[l.filter(({present:q})=>!q).indexOf(y)]??"none";return w`<path class="line ${y.present?"":"other"}" stroke-dasharray=${z} d=${j} />`},N=o?.cleanliness??100,F=n.map(y=>Math.abs(y-N));return{label:i.text("chart.boundary_label"),marks:[ct(T,I,f,y=>`${i.number(y)}°`),Ye(...g,5).map(y=>dt(x(y),i.percent(y))),c===null?h:w`<line class="threshold" x1=${$.left} x2=${f} y1=${A(c)} y2=${A(c)} />`,[...l].sort((y,j)=>+y.present-+j.present).map(y=>Ee(y,Ve(y))),o&&s!==null?w`<line class="leader" x1=${x(N)} x2=${x(N)} y1=${$.top-3} y2=${A(s)} />
            <circle class="today" cx=${x(N)} cy=${A(s)} r="6" />
            <text class="label" x=${x(N)+(N>60?6:-6)} y=${$.top-6}
              text-anchor=${N>60?"end":"start"}>
              ${i.text("chart.today",{temperature:i.temperature(s)})}
            </text>`:h],stops:n.map((y,j)=>({x:x(y),readout:()=>this.readout(y,l,j)})),home:F.indexOf(Math.min(...F)),legend:[l.map(y=>ee(Ee(y,"M1 6h15"),this.name(y))),c===null?h:ee(w`<path class="threshold" d="M0 6h16" />`,i.text("chart.forecast_low"))]}}readout(n,r,i){let{locale:o}=this,s=r.map(a=>{let l=a.boundary[i]??null,c=l===null?ue:`${o.number(o.degrees(l))}°`;return`${this.name(a)}: ${c}`});return`${o.text("cleanliness")} ${o.percent(n)}
${s.join(" · ")}`}name({value:n}){return this.varied==="hot_inlet"?this.locale.temperature(n,0):this.locale.percent(n)}};we.styles=[M.styles,b`
      .plot {
        margin-top: 4px;
      }
      .line {
        stroke-width: 2.5;
      }
      .line.other {
        stroke: var(--secondary-text-color);
        stroke-width: 1.25;
      }
      .leader {
        stroke: var(--primary-color);
        opacity: 0.5;
      }
      .caption {
        min-height: 34px;
      }
      .choices {
        margin-top: 6px;
      }
      .choices button {
        font-size: 12px;
      }
    `],v([S()],we.prototype,"varied",2)});function k(t,e,n,r){function i(o){return t(o=arguments.length===0?new Date:new Date(+o)),o}return i.floor=o=>(t(o=new Date(+o)),o),i.ceil=o=>(t(o=new Date(o-1)),e(o,1),t(o),o),i.round=o=>{let s=i(o),a=i.ceil(o);return o-s<a-o?s:a},i.offset=(o,s)=>(e(o=new Date(+o),s==null?1:Math.floor(s)),o),i.range=(o,s,a)=>{let l=[];if(o=i.ceil(o),a=a==null?1:Math.floor(a),!(o<s)||!(a>0))return l;let c;do l.push(c=new Date(+o)),e(o,a),t(o);while(c<o&&o<s);return l},i.filter=o=>k(s=>{if(s>=s)for(;t(s),!o(s);)s.setTime(s-1)},(s,a)=>{if(s>=s)if(a<0)for(;++a<=0;)for(;e(s,-1),!o(s););else for(;--a>=0;)for(;e(s,1),!o(s););}),n&&(i.count=(o,s)=>(Bt.setTime(+o),Wt.setTime(+s),t(Bt),t(Wt),Math.floor(n(Bt,Wt))),i.every=o=>(o=Math.floor(o),!isFinite(o)||!(o>0)?null:o>1?i.filter(r?s=>r(s)%o===0:s=>i.count(0,s)%o===0):i)),i}function pe(t){return k(e=>{e.setDate(e.getDate()-(e.getDay()+7-t)%7),e.setHours(0,0,0,0)},(e,n)=>{e.setDate(e.getDate()+n*7)},(e,n)=>(n-e-(n.getTimezoneOffset()-e.getTimezoneOffset())*U)/Kt)}function fe(t){return k(e=>{e.setUTCDate(e.getUTCDate()-(e.getUTCDay()+7-t)%7),e.setUTCHours(0,0,0,0)},(e,n)=>{e.setUTCDate(e.getUTCDate()+n*7)},(e,n)=>(n-e)/Kt)}function yr(t,e,n,r,i,o){let s=[[Fe,1,K],[Fe,5,5*K],[Fe,15,15*K],[Fe,30,30*K],[o,1,U],[o,5,5*U],[o,15,15*U],[o,30,30*U],[i,1,G],[i,3,3*G],[i,6,6*G],[i,12,12*G],[r,1,X],[r,2,2*X],[n,1,Kt],[e,1,sr],[e,3,3*sr],[t,1,Yt]];function a(c,d,u){let f=d<c;f&&([c,d]=[d,c]);let g=u&&typeof u.range=="function"?u:l(c,d,u),x=g?g.range(c,+d+1):[];return f?x.reverse():x}function l(c,d,u){let f=Math.abs(d-c)/u,g=We(([,,I])=>I).right(s,f);if(g===s.length)return t.every(At(c/Yt,d/Yt,u));if(g===0)return ht.every(Math.max(At(c,d,u),1));let[x,T]=s[f/s[g-1][2]<s[g][2]/f?g-1:g];return x.every(T)}return[a,l]}var Bt,Wt,ht,ta,K,U,G,X,Kt,sr,Yt,Fe,na,ar,ra,lr,ia,cr,oa,dr,sa,ur,aa,Ni,la,hr,ca,pr,Fi,ji,zi,Vi,qi,Bi,da,ua,ha,pa,fa,ma,ga,fr,Wi,Yi,Ki,Gi,Xi,Zi,ya,xa,_a,va,ba,wa,$a,mr,Ta,gr,ka,Gt,Sa,Xt,Aa,xr,Ma,Ea,Ca,_r=m(()=>{Ke();Bt=new Date,Wt=new Date;ht=k(()=>{},(t,e)=>{t.setTime(+t+e)},(t,e)=>e-t);ht.every=t=>(t=Math.floor(t),!isFinite(t)||!(t>0)?null:t>1?k(e=>{e.setTime(Math.floor(e/t)*t)},(e,n)=>{e.setTime(+e+n*t)},(e,n)=>(n-e)/t):ht);ta=ht.range,K=1e3,U=K*60,G=U*60,X=G*24,Kt=X*7,sr=X*30,Yt=X*365,Fe=k(t=>{t.setTime(t-t.getMilliseconds())},(t,e)=>{t.setTime(+t+e*K)},(t,e)=>(e-t)/K,t=>t.getUTCSeconds()),na=Fe.range,ar=k(t=>{t.setTime(t-t.getMilliseconds()-t.getSeconds()*K)},(t,e)=>{t.setTime(+t+e*U)},(t,e)=>(e-t)/U,t=>t.getMinutes()),ra=ar.range,lr=k(t=>{t.setUTCSeconds(0,0)},(t,e)=>{t.setTime(+t+e*U)},(t,e)=>(e-t)/U,t=>t.getUTCMinutes()),ia=lr.range,cr=k(t=>{t.setTime(t-t.getMilliseconds()-t.getSeconds()*K-t.getMinutes()*U)},(t,e)=>{t.setTime(+t+e*G)},(t,e)=>(e-t)/G,t=>t.getHours()),oa=cr.range,dr=k(t=>{t.setUTCMinutes(0,0,0)},(t,e)=>{t.setTime(+t+e*G)},(t,e)=>(e-t)/G,t=>t.getUTCHours()),sa=dr.range,ur=k(t=>t.setHours(0,0,0,0),(t,e)=>t.setDate(t.getDate()+e),(t,e)=>(e-t-(e.getTimezoneOffset()-t.getTimezoneOffset())*U)/X,t=>t.getDate()-1),aa=ur.range,Ni=k(t=>{t.setUTCHours(0,0,0,0)},(t,e)=>{t.setUTCDate(t.getUTCDate()+e)},(t,e)=>(e-t)/X,t=>t.getUTCDate()-1),la=Ni.range,hr=k(t=>{t.setUTCHours(0,0,0,0)},(t,e)=>{t.setUTCDate(t.getUTCDate()+e)},(t,e)=>(e-t)/X,t=>Math.floor(t/X)),ca=hr.range;pr=pe(0),Fi=pe(1),ji=pe(2),zi=pe(3),Vi=pe(4),qi=pe(5),Bi=pe(6),da=pr.range,ua=Fi.range,ha=ji.range,pa=zi.range,fa=Vi.range,ma=qi.range,ga=Bi.range;fr=fe(0),Wi=fe(1),Yi=fe(2),Ki=fe(3),Gi=fe(4),Xi=fe(5),Zi=fe(6),ya=fr.range,xa=Wi.range,_a=Yi.range,va=Ki.range,ba=Gi.range,wa=Xi.range,$a=Zi.range,mr=k(t=>{t.setDate(1),t.setHours(0,0,0,0)},(t,e)=>{t.setMonth(t.getMonth()+e)},(t,e)=>e.getMonth()-t.getMonth()+(e.getFullYear()-t.getFullYear())*12,t=>t.getMonth()),Ta=mr.range,gr=k(t=>{t.setUTCDate(1),t.setUTCHours(0,0,0,0)},(t,e)=>{t.setUTCMonth(t.getUTCMonth()+e)},(t,e)=>e.getUTCMonth()-t.getUTCMonth()+(e.getUTCFullYear()-t.getUTCFullYear())*12,t=>t.getUTCMonth()),ka=gr.range,Gt=k(t=>{t.setMonth(0,1),t.setHours(0,0,0,0)},(t,e)=>{t.setFullYear(t.getFullYear()+e)},(t,e)=>e.getFullYear()-t.getFullYear(),t=>t.getFullYear());Gt.every=t=>!isFinite(t=Math.floor(t))||!(t>0)?null:k(e=>{e.setFullYear(Math.floor(e.getFullYear()/t)*t),e.setMonth(0,1),e.setHours(0,0,0,0)},(e,n)=>{e.setFullYear(e.getFullYear()+n*t)});Sa=Gt.range,Xt=k(t=>{t.setUTCMonth(0,1),t.setUTCHours(0,0,0,0)},(t,e)=>{t.setUTCFullYear(t.getUTCFullYear()+e)},(t,e)=>e.getUTCFullYear()-t.getUTCFullYear(),t=>t.getUTCFullYear());Xt.every=t=>!isFinite(t=Math.floor(t))||!(t>0)?null:k(e=>{e.setUTCFullYear(Math.floor(e.getUTCFullYear()/t)*t),e.setUTCMonth(0,1),e.setUTCHours(0,0,0,0)},(e,n)=>{e.setUTCFullYear(e.getUTCFullYear()+n*t)});Aa=Xt.range;[xr,Ma]=yr(Xt,gr,fr,hr,dr,lr),[Ea,Ca]=yr(Gt,mr,pr,ur,cr,ar)});function to(t,e,n){let r=V(t.days[0]?.date??e,e),i=n?V(e,n):1/0,o=i<=Math.max(60,2*r)?Math.max(14,i):Math.max(14,r/3);return t.forecast.filter(({date:s})=>V(e,s)<=o)}var Qi,Ji,eo,vr,je,br=m(()=>{"use strict";_r();E();he();Vt();qt();Qi=7,Ji=3,eo=64;vr=(t,e,n)=>w`<path class="cleaning ${n}" d="M${t-4.5} ${e}h9l-4.5 8z" />`,je=class extends M{constructor(){super(...arguments);this.command="season"}plot(n){let{locale:r}=this,{today:i,limit:o,forecast:s}=this.status,a=n.days,[l]=a,c=a.at(-1);if(!l||!c)return r.text("chart.no_history");let d=s.outlook==="expected"?s.due:null,u=to(n,i,d),f=[...a,...u.filter(({date:_})=>_>c.date)],g=Date.parse(u.at(-1)?.date??i),x=Math.min(Date.parse(l.date),g-Qi*at),T=this.width-6,I=be([x,g],[$.left+2,T-12]),A=_=>I(Date.parse(_)),Ve=f.map(({cleanliness:_})=>_),Ee=Math.max(100,...Ve.map(_=>Math.ceil(_/5)*5)),N=Math.max(0,Math.floor(Math.min(o??100,...Ve)/10-.8)*10),F=be([N,Ee],[$.bottom,$.top]),y=(_,R)=>_.map(hn=>[A(hn.date),F(hn[R])]),j=_=>Ne(_.map(R=>y(R,"cleanliness"))),z=_=>Ne(_.map(R=>[...y(R,"low"),...y(R,"high").reverse()])),q=ut(a,(_,R)=>V(R.date,_.date)<=Ji),dn=u.length?[u]:[],un=n.cleanings.filter(({date:_})=>Date.parse(_)>=x),ai=[...new Set(un.map(({source:_})=>_))];return{label:r.text("chart.season_label"),marks:[ct([N,Ee],F,T,_=>r.percent(_)),this.timeTicks(x,g,(T-$.left)/eo).map(([_,R])=>dt(I(_),R)),w`<path class="band" d=${z(q)} />
          <path class="band forecast" d=${z(dn)} />`,o===null?h:w`<line class="threshold" x1=${$.left} x2=${T} y1=${F(o)} y2=${F(o)} />`,un.map(({date:_,source:R})=>w`
            <line class="cleaned" x1=${A(_)} x2=${A(_)} y1=${$.top-4} y2=${$.bottom} />
            ${vr(A(_),$.top-12,R)}`),w`<path class="line measured" d=${j(q)} />
          <path class="line forecast" d=${j(dn)} />
          <circle class="today" cx=${A(c.date)} cy=${F(c.cleanliness)} r="5" />`,d&&o!==null&&Date.parse(d)<=g?w`<path class="due" d="M${A(d)} ${F(o)-6}l6 6-6 6-6-6z" />
            <text class="label" x=${A(d)+12} y=${F(o)+18} text-anchor="end">
              ${r.date(d,i,"short")}
            </text>`:h],stops:f.map((_,R)=>({x:A(_.date),readout:()=>this.readout(_,R>=a.length,n)})),home:a.length-1,legend:[ee(w`<path class="band" d="M0 1h16v10H0z" /><path class="line" d="M1 6h14" />`,r.text("chart.cleanliness")),u.length?ee(w`<path class="line forecast" d="M1 6h14" />`,r.text("chart.forecast")):h,o===null?h:ee(w`<path class="threshold" d="M0 6h16" />`,r.text("chart.limit")),ai.map(_=>ee(vr(8,2,_),r.text(`chart.${_}`)))]}}timeTicks(n,r,i){let s=xr(new Date(n),new Date(r),i).filter(c=>c.getTime()%at===0),a=s.every(c=>c.getUTCDate()===1),l=c=>a?c.getUTCMonth()===0?{year:"numeric"}:{month:"short"}:{day:"numeric",month:"short"};return s.map(c=>[+c,this.locale.calendar(+c,l(c))])}readout(n,r,{cleanings:i}){let{locale:o}=this;return[o.date(n.date,this.status.today),`${o.percent(n.cleanliness)} (${o.percentRange(n.low,n.high)})`,...r?[o.text("chart.forecast")]:[],...i.filter(({date:s})=>s===n.date).map(({source:s})=>o.text(`chart.${s}`))].join(" · ")}};je.styles=[M.styles,b`
      .line.forecast {
        stroke-dasharray: 1 4;
      }
      .band.forecast {
        opacity: 0.14;
      }
      .cleaned {
        stroke: var(--success-color, #43a047);
        opacity: 0.6;
      }
      .cleaning {
        fill: var(--success-color, #43a047);
        stroke: var(--success-color, #43a047);
        stroke-width: 1.5;
        stroke-linejoin: round;
      }
      .cleaning.detected {
        fill: var(--card-background-color);
      }
      .due {
        fill: var(--error-color, #db4437);
        stroke: var(--card-background-color);
        stroke-width: 1.5;
      }
    `]});var $r,no,Zt,wr,Qt,Tr,Na,Fa,kr=m(()=>{Y();$r=Symbol.for(""),no=t=>{if(t?.r===$r)return t?._$litStatic$},Zt=(t,...e)=>({_$litStatic$:e.reduce((n,r,i)=>n+(o=>{if(o._$litStatic$!==void 0)return o._$litStatic$;throw Error(`Value passed to 'literal' function must be a 'literal' result: ${o}. Use 'unsafeStatic' to pass non-literal values, but
            take care to ensure page security.`)})(r)+t[i+1],t[0]),r:$r}),wr=new Map,Qt=t=>(e,...n)=>{let r=n.length,i,o,s=[],a=[],l,c=0,d=!1;for(;c<r;){for(l=e[c];c<r&&(o=n[c],(i=no(o))!==void 0);)l+=i+e[++c],d=!0;c!==r&&a.push(o),s.push(l),c++}if(c===r&&s.push(e[r]),d){let u=s.join("$$lit$$");(e=wr.get(u))===void 0&&(s.raw=s,wr.set(u,e=s)),n=a}return t(e,...n)},Tr=Qt(p),Na=Qt(w),Fa=Qt(Rn)});var Sr=m(()=>{kr()});function ft(t,e){return{schema:t,assertConfig:e,computeLabel:({name:n})=>Z(`editor.${n}`)}}function $e(t,e,n){if(e!=null&&!n)throw new Error(Z("editor.invalid",{option:t}))}var pt,te,Jt=m(()=>{"use strict";E();de();Q();he();pt={filter:{integration:H}};te=class extends P{getGridOptions(){return{columns:12,min_columns:9,rows:"auto"}}shouldUpdate(){return!!(this.hass&&this.config)}willUpdate(e){this.hass&&(e.has("hass")||!this.locale)&&(this.locale=new ot(this.hass))}};v([C({attribute:!1,hasChanged:(e,n)=>nr(e,n)})],te.prototype,"hass",2),v([S()],te.prototype,"config",2)});var mt,Te,ne,gt=m(()=>{mt={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},Te=t=>(...e)=>({_$litDirective$:t,values:e}),ne=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,n,r){this._$Ct=e,this._$AM=n,this._$Ci=r}_$AS(e,n){return this.update(e,n)}update(e,n){return this.render(...n)}}});var Ar,ro,yt,Mr=m(()=>{Y();gt();Ar="important",ro=" !"+Ar,yt=Te(class extends ne{constructor(t){if(super(t),t.type!==mt.ATTRIBUTE||t.name!=="style"||t.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(t){return Object.keys(t).reduce((e,n)=>{let r=t[n];return r==null?e:e+`${n=n.includes("-")?n:n.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${r};`},"")}update(t,[e]){let{style:n}=t.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(e)),this.render(e);for(let r of this.ft)e[r]==null&&(this.ft.delete(r),r.includes("-")?n.removeProperty(r):n[r]=null);for(let r in e){let i=e[r];if(i!=null){this.ft.add(r);let o=typeof i=="string"&&i.endsWith(ro);r.includes("-")||o?n.setProperty(r,o?i.slice(0,-11):i,o?Ar:""):n[r]=i}}return L}})});var en=m(()=>{Mr()});function ze(t,e,n,r){return t?p`<button
    class=${e}
    title=${r??h}
    @click=${i=>ir(i.currentTarget,t)}
  >
    ${n}
  </button>`:p`<div class=${e} title=${r??h}>${n}</div>`}var tn=m(()=>{"use strict";E();Q()});function io({estimate:t,limit:e,condition:n}){return n==="fouled"||t&&e!==null&&t.cleanliness<e?"alarm":n===null?"neutral":n==="clean"?"good":"warning"}function xt(t){let{estimate:e,limit:n}=t,r=(i,o)=>p`<span class=${i} style=${yt(o)}></span>`;return p`<span class="gauge ${io(t)}" aria-hidden="true">
    ${e?[r("interval",{left:me(e.low),right:me(100-e.high)}),r("level",{left:"0",width:me(e.cleanliness)})]:h}
    ${n===null?h:r("limit",{left:me(n)})}
  </span>`}var me,_t,vt=m(()=>{"use strict";E();en();me=t=>`${Math.min(Math.max(t,0),100)}%`;_t=b`
  .gauge {
    position: relative;
    display: block;
    height: 8px;
    border-radius: 4px;
    background: var(--track);
  }
  .gauge span {
    position: absolute;
    top: 0;
    bottom: 0;
    border-radius: 4px;
    background: var(--tone);
  }
  .gauge .interval {
    top: -3px;
    bottom: -3px;
    opacity: 0.3;
  }
  .gauge .limit {
    top: -4px;
    bottom: -4px;
    width: 2px;
    margin-left: -1px;
    background: var(--primary-text-color);
  }
`});function bt(t,e,n,r="",i){return ze(t,`figure ${r}`,p`<span class="muted">${e}</span> <span class="value">${n}</span>`,i)}function Er(t,e){let{estimate:n,entities:r,limit:i,phi_ratio:o}=t,s=e.text("phi_hint"),a=n&&o!==null&&Math.abs(100*o-n.cleanliness)>oo,l=n&&e.percentRange(n.low,n.high);return p`<section class="fouling">
    <div class="figures">
      ${ze(r.cleanliness,"figure main",p`<span class="muted">${e.text("cleanliness")}</span>
          <span>
            <span class="value">${e.percent(n?.cleanliness??null)}</span>
            <span class="muted" title=${e.text("interval")}>${l}</span>
          </span>`)}
      ${bt(r.phi_ratio,"Φ/Φ₀",e.number(o,2),"",s)}
      ${bt(r.fouling_resistance,e.text("resistance"),e.number(n?.fouling_resistance??null,2))}
    </div>
    ${xt(t)}
    ${i===null?h:p`<span
            class="muted limit-label"
            style=${yt({left:me(i),translate:`-${me(i)}`})}
            >${e.text("limit",{value:e.percent(i)})}</span
          >`}
    ${a?p`<p class="muted hint">${s}</p>`:h}
  </section>`}function Cr(t,e){let{boundary_outdoor_temperature:n,capacity:r,entities:i,live:o}=t;if(n===null)return h;let s=(a,l,c)=>{if(c===null)return h;let d=c<n,u=`${d?"▼ ":""}${e.temperature(c,0)}`;return bt(a,l,u,d?"alarm too-cold":"")};return p`<section class="figures weather">
    ${bt(i.boundary_outdoor_temperature,e.text("boundary"),e.temperature(n))}
    ${s(i.outdoor_temperature??i.weather,e.text("outdoors"),o.outdoor)}
    ${s(i.weather,e.text("forecast_low"),r?.coldest??null)}
  </section>`}var oo,Rr,Dr=m(()=>{"use strict";E();en();tn();vt();oo=10;Rr=b`
  .figures {
    display: flex;
    gap: 16px;
  }
  .figure {
    display: flex;
    flex-direction: column;
    justify-content: space-between;
    text-align: end;
  }
  .figure:first-child {
    margin-inline-end: auto;
    text-align: start;
  }
  .figure .value {
    font-size: 18px;
    font-weight: 500;
    line-height: 26px;
    white-space: nowrap;
  }
  .figure.main .value {
    font-size: 30px;
    line-height: 32px;
  }
  .figure.main .muted {
    white-space: nowrap;
  }
  .figure.too-cold .value {
    color: var(--tone);
  }
  .fouling .gauge {
    margin: 8px 0 4px;
  }
  .hint {
    margin-top: 4px;
  }
  .limit-label {
    position: relative;
    display: block;
    width: fit-content;
  }
`});function nn({tone:t,icon:e,headline:n,detail:r}){return p`<div class="banner ${t}" role="status">
    <ha-icon .icon=${e}></ha-icon>
    <div>
      <h3>${n}</h3>
      <p>${r}</p>
    </div>
  </div>`}function Pr({tone:t,icon:e,headline:n,detail:r}){return p`<div class="notice ${t}">
    <ha-icon .icon=${e}></ha-icon>
    <p><b>${n}.</b> ${r}</p>
  </div>`}function ke(t,e){return nn({tone:"neutral",icon:so[t],headline:e.text(`card.${t}`),detail:t==="loading"?"":e.text(`card.${t}_help`)})}var so,wt,rn=m(()=>{"use strict";E();so={loading:"mdi:timer-sand",unreachable:"mdi:power-plug-off-outline",unconfigured:"mdi:gesture-tap",deleted:"mdi:delete-off-outline",empty:"mdi:plus-circle-outline"};wt=b`
  .banner,
  .notice {
    display: flex;
    gap: 12px;
    font-size: 14px;
    line-height: 19px;
  }
  .banner ha-icon,
  .notice ha-icon {
    flex: none;
    width: 32px;
    color: var(--tone);
    text-align: center;
  }
  .banner {
    align-items: center;
    padding: 12px;
    border-radius: 10px;
    background: color-mix(in srgb, var(--tone) 14%, transparent);
    --mdc-icon-size: 32px;
  }
  .banner p {
    white-space: pre-line;
  }
  .banner h3 {
    margin-bottom: 2px;
    font-size: 20px;
    font-weight: 600;
    line-height: 24px;
  }
  .notice {
    padding: 0 12px;
    font-size: 13px;
    --mdc-icon-size: 20px;
  }
  .notice b {
    font-weight: 600;
  }
`});function Ur(t,e){let{live:n,operation:r,entities:i,application:o,data_status:s}=t,a=new Set(t.faults.flatMap(({inputs:d})=>d)),l=d=>ze(i[d],`port ${d} ${a.has(d)?"warning faulty":""}`,p`<span class="reading">
          ${a.has(d)?p`<ha-icon
                  icon="mdi:alert"
                  role="img"
                  aria-label=${e.text("verdict.sensor_fault")}
                ></ha-icon>`:h}
          ${e.temperature(n[d])}
        </span>
        <span class="pipe"></span>
        <span class="muted">${e.text(`port.${o}.${d}`)}</span>`),c=d=>{let u=r[`${d}_flow`];return p`<span class="circuit ${d} muted">
      ${e.text(`side.${o==="cooling"?"cooling":"heating"}.${d}`)}
      ${u===null?h:p`<b>${Hr(u,e.text("unit.flow"),e)}</b>`}
    </span>`};return p`<section class="schematic ${s==="idle"?"stopped":""}">
    ${c("hot")} ${l("hot_inlet")} ${l("hot_outlet")}
    <span class="duty">
      ${r.duty===null?h:Hr(r.duty,e.text("unit.power"),e)}
    </span>
    <svg class="plates" viewBox="0 0 56 104" aria-hidden="true">${ao}</svg>
    ${c("cold")} ${l("cold_outlet")} ${l("cold_inlet")}
    ${s==="unsteady"||s==="pinched"?p`<p class="muted regime">${e.text(`regime.${s}`)}</p>`:h}
  </section>`}function Hr(t,e,n){return n.quantity(t,t===0||t>=100?0:t>=1?1:2,e)}var ao,Or,Ir=m(()=>{"use strict";E();tn();ao=w`
  <rect x="1" y="1" width="54" height="102" rx="7" />
  <path class="hot" d="M12 13v78M28 13v78M44 13v78" />
  <path class="cold" d="M20 13v78M36 13v78" />`;Or=b`
  .schematic {
    display: grid;
    grid-template:
      "hot duty cold" auto
      "hot_inlet plates cold_outlet" auto
      "hot_outlet plates cold_inlet" auto / minmax(0, 1fr) 56px minmax(0, 1fr);
    row-gap: 8px;
  }
  .circuit {
    white-space: nowrap;
  }
  .circuit b {
    display: block;
    color: var(--primary-text-color);
    font-size: 14px;
    font-weight: 400;
    line-height: 20px;
  }
  .circuit.hot {
    grid-area: hot;
  }
  .circuit.cold {
    grid-area: cold;
    justify-self: end;
    text-align: right;
  }
  .duty {
    grid-area: duty;
    place-self: end center;
    font-size: 14px;
    font-weight: 500;
    line-height: 20px;
    white-space: nowrap;
  }
  .plates {
    grid-area: plates;
    align-self: center;
    width: 100%;
    fill: var(--card-background-color);
    stroke: var(--secondary-text-color);
    stroke-width: 1.5;
    stroke-linecap: round;
  }
  .plates .hot {
    stroke: var(--hot);
    stroke-width: 2.5;
  }
  .plates .cold {
    stroke: var(--cold);
    stroke-width: 2.5;
  }
  .port {
    display: flex;
    flex-direction: column;
    gap: 2px;
    color: var(--hot);
  }
  .port.hot_inlet {
    grid-area: hot_inlet;
  }
  .port.hot_outlet {
    grid-area: hot_outlet;
  }
  .port.cold_outlet {
    grid-area: cold_outlet;
  }
  .port.cold_inlet {
    grid-area: cold_inlet;
  }
  .port.cold_outlet,
  .port.cold_inlet {
    color: var(--cold);
    text-align: right;
  }
  .reading {
    color: var(--primary-text-color);
    font-size: 18px;
    font-weight: 500;
    line-height: 24px;
    white-space: nowrap;
  }
  .reading ha-icon {
    color: var(--tone);
    display: inline-flex;
    vertical-align: -2px;
    --mdc-icon-size: 18px;
  }
  .pipe {
    position: relative;
    width: 100%;
    border-top: 3px solid;
  }
  .pipe::after {
    content: "";
    position: absolute;
    top: -8px;
    right: 16px;
    width: 12px;
    height: 13px;
    background: currentColor;
    clip-path: polygon(0 0, 100% 50%, 0 100%);
  }
  .cold_outlet .pipe::after,
  .cold_inlet .pipe::after {
    left: 16px;
  }
  .hot_outlet .pipe::after,
  .cold_inlet .pipe::after {
    scale: -1 1;
  }
  .stopped {
    --hot: var(--disabled-text-color);
    --cold: var(--disabled-text-color);
  }
  .stopped .pipe::after {
    display: none;
  }
  .regime {
    grid-column: 1 / -1;
    text-align: center;
  }
`});var Se,on=m(()=>{"use strict";Q();Se=class{constructor(e,n){this.host=e;this.query=n;this.failed=!1;this.attached=!1;this.follow=()=>{let{hass:e}=this.host,n=this.query();if(!this.attached||!e||!n)return;this.connection||(this.connection=e.connection,this.connection.addEventListener("ready",this.follow),this.connection.addEventListener("disconnected",this.forget));let r=JSON.stringify([n,e.config.components.includes(H),e.config.state]);r===this.active?.key||!this.connection.connected||(this.stop(),this.start(this.connection,n,r))};this.forget=()=>{this.active=void 0};e.addController(this)}hostConnected(){this.attached=!0,this.follow()}hostUpdate(){this.follow()}hostDisconnected(){this.attached=!1,this.stop(),this.connection?.removeEventListener("ready",this.follow),this.connection?.removeEventListener("disconnected",this.forget),this.connection=void 0}start(e,n,r){let i=new Map,o=a=>{if(this.active===s){for(let[l,c]of Object.entries(a))c?i.set(l,c):i.delete(l);this.show(i)}},s={key:r,unsubscribe:e.subscribeMessage(o,{type:`${H}/subscribe`,...n},{resubscribe:!1}).catch(()=>{this.active===s&&this.show(void 0)})};this.active=s}show(e){this.exchangers=e,this.failed=!e,this.host.requestUpdate()}stop(){this.active?.unsubscribe.then(e=>e?.()).catch(()=>{}),this.forget()}}});function sn({status:t,starting:e},n){if(!t)return[O(e?"starting":"not_loaded",n)];let r=[ho(t,n),mo(t,n),go(t,n)].filter(s=>s!==void 0).sort((s,a)=>$t.indexOf(s.kind)-$t.indexOf(a.kind)),[i=O("waiting",n),...o]=r;return[i,...o.filter(({kind:s})=>s!=="fine")]}function Fr([t,...e]){let n=e.filter(({kind:r})=>r==="implausible"||r==="sensor_fault");return[[...n,t],e.filter(r=>!n.includes(r))]}function jr(t,e){let n=({status:o})=>o?.forecast.outlook==="expected"&&o.forecast.due||"9999",r=({status:o})=>o?.estimate?.cleanliness??1e3,i=new Intl.Collator(e.language,{numeric:!0});return[...t].map(o=>{let[s,...a]=sn(o,e);return{exchanger:o,verdict:s,others:a}}).sort((o,s)=>$t.indexOf(o.verdict.kind)-$t.indexOf(s.verdict.kind)||n(o.exchanger).localeCompare(n(s.exchanger))||r(o.exchanger)-r(s.exchanger)||i.compare(o.exchanger.name,s.exchanger.name))}function O(t,e,n,r){let[i,o]=Nr[t],s=e.text(`verdict.${t}`,r);return{kind:t,tone:i,icon:o,headline:s,detail:n??e.text(`why.${t}`)}}function ho(t,e){let{estimate:n,forecast:r,today:i}=t;if(t.needs_cleaning)return Lr(t)?O("just_cleaned",e):O("needs_cleaning",e,po(t,e)||void 0);if(!n||t.needs_cleaning===null)return;if(r.outlook==="reached"||n.cleanliness<(t.limit??0))return O(Lr(t)?"just_cleaned":"at_limit",e);if(r.outlook==="not_expected")return O("fine",e,e.text("outlook.not_expected"));if(!r.due)return O("fine",e);let o=e.date(r.due,i),s=e.relativeDay(r.due,i),a=fo(t,e);return V(i,r.due)<=lo?O("due_soon",e,e.text("why.due_soon",{when:s})+a,{date:o}):O("fine",e,e.text("outlook.expected",{date:o,when:s})+a)}function po({reasons:t,held:e},n){let r=t.filter(o=>!(o in e));return r.length?r.map(o=>n.text(`reason.${o}`)).join(`
`):t.map(o=>{let s=n.text(`held.${o}`,{value:n.percent(e[o]??null)});return o===t.filter(l=>l!=="capacity").at(-1)?`${s} ${n.text("held.delay")}`:s}).join(`
`)}function Lr({last_cleaning:t,estimate:e}){return!t||!e?!1:Date.parse(e.measured_at)<Date.parse(t)+uo}function fo({forecast:t,today:e},n){let{due:r,earliest:i,latest:o}=t;if(!r||!i||i===o)return"";let s;if(o&&V(r,o)<=co){let[a,l]=n.span(i,o,e);s=n.text("outlook.range",{earliest:a,latest:l})}else s=n.text(o?"outlook.wide_range":"outlook.open_range",{earliest:n.date(i,e,"short")});return`
${s.replace(/\.\.$/,".")}`}function mo({capacity:t,today:e},n){if(!t?.at_risk)return;let r=n.text("why.cold_ahead",{temperature:n.temperature(t.coldest,0),shortfall:n.percent(t.shortfall===null?null:Math.ceil(t.shortfall))}),i=n.date(t.date??e,e);return O("cold_ahead",n,r,{date:i})}function go({faults:t,data_status:e},n){if(t.length||e==="sensor_fault"){let r=t.map(i=>yo(i,n)).join(`
`);return O("sensor_fault",n,r||void 0)}return e==="ok"||e==="unsteady"||e==="pinched"?void 0:O(e,n)}function yo({kind:t,inputs:e},n){let r=e.map(i=>{let o=`input.${i.replace("_mass","")}`;return n.text(o in st.en?o:"input.other")});return n.text(`fault.${t}`,{sensors:r.join(", ")})}var Nr,$t,lo,co,uo,an=m(()=>{"use strict";he();Nr={needs_cleaning:["alarm","mdi:alert-octagon"],cold_ahead:["alarm","mdi:snowflake-alert"],sensor_fault:["warning","mdi:thermometer-alert"],at_limit:["warning","mdi:alert"],due_soon:["warning","mdi:calendar-alert"],not_loaded:["warning","mdi:power-plug-off-outline"],no_data:["warning","mdi:access-point-off"],implausible:["warning","mdi:help-rhombus-outline"],just_cleaned:["neutral","mdi:progress-check"],starting:["neutral","mdi:history"],learning:["neutral","mdi:school-outline"],waiting:["neutral","mdi:timer-sand"],fine:["good","mdi:check-circle"],idle:["neutral","mdi:pause-circle-outline"]},$t=Object.keys(Nr),lo=30,co=365,uo=24*36e5});function zr(t){$e("device_id",t.device_id,typeof t.device_id=="string"),$e("view",t.view,ln.includes(t.view));for(let e of Vr)$e(e,t[e],typeof t[e]=="boolean")}var xo,ln,Vr,ge,qr=m(()=>{"use strict";E();de();Sr();Jt();Q();he();Ft();Dr();vt();rn();Ir();Le();on();an();xo={season:Zt`heat-exchanger-season-chart`,boundary:Zt`heat-exchanger-boundary-chart`},ln=["season","boundary"],Vr=["show_schematic","show_chart","show_actions"];ge=class extends te{constructor(){super(...arguments);this.embedded=!1;this.view="season";this.subscription=new Se(this,()=>this.config?.device_id?{device_ids:[this.config.device_id],detail:!0}:void 0)}static getStubConfig(n){return{device_id:Object.values(n.devices).find(({identifiers:i})=>i.some(([o])=>o===H))?.id}}static getConfigForm(){let n=ln.map(r=>({value:r,label:Z(`view.${r}`)}));return ft([{name:"device_id",required:!0,selector:{device:pt}},{name:"name",selector:{text:{}}},{name:"view",selector:{select:{mode:"dropdown",options:n}}},...Vr.map(r=>({name:r,default:!0,selector:{boolean:{}}}))],zr)}setConfig(n){zr(n),n.device_id!==this.config?.device_id&&(this.subscription.exchangers=void 0),this.config=n,this.view=n.view??"season"}getCardSize(){let{show_schematic:n=!0,show_chart:r=!0,show_actions:i=!0}=this.config??{};return 6+(n?3:0)+(r?5:0)+(i?1:0)}render(){let n=p`<div class="stack content">${this.content(this.config)}</div>`;return this.embedded?n:p`<ha-card>${n}</ha-card>`}content(n){let{locale:r}=this,{exchangers:i,failed:o}=this.subscription;if(!n.device_id)return ke("unconfigured",r);if(!i)return ke(o?"unreachable":"loading",r);let s=i.get(n.device_id),a=n.name||s?.name,l=a&&!this.embedded?p`<h2>${a}</h2>`:h;if(!s)return[l,ke("deleted",r)];let{status:c}=s,[d,u]=Fr(sn(s,r)),f=[l,d.map(nn),u.map(Pr)];return c?this.details(n,s,c,f):f}details(n,r,i,o){let{locale:s}=this,{show_schematic:a=!0,show_chart:l=!0,show_actions:c=!0}=n,d=l&&i.estimate;return p`<div class="stack ${d?"columns":""}">
      <div class="stack">
        ${o}
        ${i.estimate||i.phi_ratio!==null?Er(i,s):h}
        ${Cr(i,s)} ${a?Ur(i,s):h}
      </div>
      <div class="stack">
        ${d?this.charts(r,i):h} ${this.footnote(i)}
        ${c?p`<heat-exchanger-actions
                .hass=${this.hass}
                .locale=${s}
                .exchanger=${r}
              ></heat-exchanger-actions>`:h}
      </div>
    </div>`}charts({device_id:n},r){let i=r.application==="heating",o=xo[i?this.view:"season"];return p`<section class="charts">
      ${i?lt(ln,this.view,s=>this.locale.text(`view.${s}`),s=>this.view=s):h}
      ${Tr`<${o}
        .hass=${this.hass} .locale=${this.locale} .deviceId=${n} .status=${r}
      ></${o}>`}
    </section>`}footnote({estimate:n,reference:r,last_cleaning:i,today:o}){let{locale:s}=this,a=[n&&s.text("measured",{when:s.age(n.measured_at,o)}),n&&r&&s.text(`basis.${r.basis}`),i&&s.text("last_cleaning",{date:s.date(i.slice(0,10),o)})].filter(Boolean);return a.length?p`<p class="muted footnote">${a.join(" ")}</p>`:h}};ge.styles=[J,wt,_t,Rr,Or,b`
      .stack {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        align-content: space-between;
        gap: 12px;
      }
      .content {
        padding: 16px;
        container-type: inline-size;
      }
      @container (min-width: 660px) {
        .columns {
          grid-template-columns: repeat(2, minmax(0, 1fr));
          gap: 32px;
        }
        .columns > :last-child {
          grid-template-rows: 1fr;
          align-items: start;
        }
      }
      :host([embedded]) .content {
        padding-top: 4px;
      }
      .schematic,
      .weather {
        padding-top: 12px;
        border-top: 1px solid var(--divider-color);
      }
      .charts {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 8px;
      }
    `],v([C({type:Boolean})],ge.prototype,"embedded",2),v([S()],ge.prototype,"view",2)});var _o,Br,Wr,Ae,re,vo,Tt,Yr,kt,cn=m(()=>{Y();({I:_o}=Hn),Br=t=>t,Wr=()=>document.createComment(""),Ae=(t,e,n)=>{let r=t._$AA.parentNode,i=e===void 0?t._$AB:e._$AA;if(n===void 0){let o=r.insertBefore(Wr(),i),s=r.insertBefore(Wr(),i);n=new _o(o,s,t,t.options)}else{let o=n._$AB.nextSibling,s=n._$AM,a=s!==t;if(a){let l;n._$AQ?.(t),n._$AM=t,n._$AP!==void 0&&(l=t._$AU)!==s._$AU&&n._$AP(l)}if(o!==i||a){let l=n._$AA;for(;l!==o;){let c=Br(l).nextSibling;Br(r).insertBefore(l,i),l=c}}}return n},re=(t,e,n=t)=>(t._$AI(e,n),t),vo={},Tt=(t,e=vo)=>t._$AH=e,Yr=t=>t._$AH,kt=t=>{t._$AR(),t._$AA.remove()}});var Kr,Gr,Xr=m(()=>{Y();gt();cn();Kr=(t,e,n)=>{let r=new Map;for(let i=e;i<=n;i++)r.set(t[i],i);return r},Gr=Te(class extends ne{constructor(t){if(super(t),t.type!==mt.CHILD)throw Error("repeat() can only be used in text expressions")}dt(t,e,n){let r;n===void 0?n=e:e!==void 0&&(r=e);let i=[],o=[],s=0;for(let a of t)i[s]=r?r(a,s):s,o[s]=n(a,s),s++;return{values:o,keys:i}}render(t,e,n){return this.dt(t,e,n).values}update(t,[e,n,r]){let i=Yr(t),{values:o,keys:s}=this.dt(e,n,r);if(!Array.isArray(i))return this.ut=s,o;let a=this.ut??=[],l=[],c,d,u=0,f=i.length-1,g=0,x=o.length-1;for(;u<=f&&g<=x;)if(i[u]===null)u++;else if(i[f]===null)f--;else if(a[u]===s[g])l[g]=re(i[u],o[g]),u++,g++;else if(a[f]===s[x])l[x]=re(i[f],o[x]),f--,x--;else if(a[u]===s[x])l[x]=re(i[u],o[x]),Ae(t,l[x+1],i[u]),u++,x--;else if(a[f]===s[g])l[g]=re(i[f],o[g]),Ae(t,i[u],i[f]),f--,g++;else if(c===void 0&&(c=Kr(s,g,x),d=Kr(a,u,f)),c.has(a[u]))if(c.has(a[f])){let T=d.get(s[g]),I=T!==void 0?i[T]:null;if(I===null){let A=Ae(t,i[u]);re(A,o[g]),l[g]=A}else l[g]=re(I,o[g]),Ae(t,i[u],I),i[T]=null;g++}else kt(i[f]),f--;else kt(i[u]),u++;for(;g<=x;){let T=Ae(t,l[x+1]);re(T,o[g]),l[g++]=T}for(;u<=f;){let T=i[u++];T!==null&&kt(T)}return this.ut=s,Tt(t,l),L}})});var Zr=m(()=>{Xr()});function Jr({device_ids:t}){$e("device_ids",t,Array.isArray(t)&&t.every(e=>typeof e=="string"))}var bo,Qr,Me,ei=m(()=>{"use strict";E();de();Zr();Jt();vt();rn();Le();on();an();bo=.5,Qr=({tone:t})=>t==="alarm"||t==="warning";Me=class extends te{constructor(){super(...arguments);this.subscription=new Se(this,()=>{let n=this.config?.device_ids;return this.config&&{device_ids:n?.length?n:void 0}})}static getConfigForm(){return ft([{name:"title",selector:{text:{}}},{name:"device_ids",selector:{device:{...pt,multiple:!0}}}],Jr)}setConfig(n){Jr(n),this.config=n}getCardSize(){return 1+Math.ceil(1.5*(this.subscription.exchangers?.size??2))}render(){let{locale:n}=this,{exchangers:r,failed:i}=this.subscription,o=jr(r?.values()??[],n),s=o.filter(({verdict:d})=>Qr(d)),a=n.text(s.length?"fleet.attention":"fleet.calm",{count:n.number(s.length),total:n.number(o.length)}),l=this.config?.device_ids?.length?"deleted":"empty",c=i?"unreachable":"loading";return p`<ha-card>
      <header>
        <h2>${this.config?.title||n.text("fleet.title")}</h2>
        ${o.length?p`<p class="muted" role="status">${a}</p>`:h}
      </header>
      ${o.length?p`<ul>
              ${Gr(o,({exchanger:d})=>d.device_id,d=>this.row(d))}
            </ul>`:ke(r?l:c,n)}
    </ha-card>`}row({exchanger:n,verdict:r,others:i}){let{device_id:o,name:s,status:a}=n,l=o===this.expanded;return p`<li>
      <button
        class="row ${r.tone}"
        aria-expanded=${l}
        @click=${()=>this.expanded=l?void 0:o}
      >
        <ha-icon class="badge" .icon=${r.icon}></ha-icon>
        <span class="words">
          <span class="name">${s}</span>
          <span class="verdict">${r.headline}</span>
          ${i.filter(Qr).map(({headline:c})=>p`<span class="also">${c}</span>`)}
          <span class="muted">${a&&this.outlook(a,r)}</span>
        </span>
        ${a?.estimate?this.level(a,a.estimate.cleanliness):h}
        <ha-icon class="chevron" icon="mdi:chevron-${l?"up":"down"}"></ha-icon>
      </button>
      ${l?p`<heat-exchanger-card
              embedded
              .hass=${this.hass}
              .config=${{device_id:o}}
            ></heat-exchanger-card>`:h}
    </li>`}outlook({condition:n,forecast:r,today:i},{kind:o}){let{locale:s}=this,a=n?[s.text(`condition.${n}`)]:[];return r.outlook==="expected"&&r.due&&a.push(o==="due_soon"?s.relativeDay(r.due,i):s.text("fleet.due",{date:s.date(r.due,i,"short")})),a.join(" · ")}level(n,r){return p`<span class="level-column">
      <span class="percent" title=${this.locale.text("cleanliness")}>
        ${this.locale.percent(r)}
      </span>
      ${xt(n)}
      <span class="muted trend">${this.trend(n.monthly_loss)}</span>
    </span>`}trend(n){let{locale:r}=this;return n===null?"":n<bo?r.text("fleet.steady"):r.text("fleet.trend",{change:r.percent(-n)})}};Me.styles=[J,wt,_t,b`
      ha-card {
        overflow: hidden;
      }
      header {
        padding: 16px 16px 12px;
      }
      .banner {
        margin: 0 16px 16px;
      }
      ul {
        margin: 0;
        padding: 0;
        list-style: none;
      }
      li {
        border-top: 1px solid var(--divider-color);
      }
      .row {
        display: flex;
        align-items: center;
        gap: 10px;
        width: 100%;
        min-height: 64px;
        padding: 10px 6px 10px 12px;
        outline-offset: -2px;
      }
      .row:hover {
        background: color-mix(in srgb, var(--primary-text-color) 4%, transparent);
      }
      .badge {
        display: grid;
        flex: none;
        place-items: center;
        width: 36px;
        height: 36px;
        border-radius: 50%;
        background: color-mix(in srgb, var(--tone) 16%, transparent);
        color: var(--tone);
        --mdc-icon-size: 22px;
      }
      .words {
        display: grid;
        flex: 1;
        font-size: 14px;
        line-height: 19px;
        overflow-wrap: anywhere;
      }
      .also {
        font-size: 13px;
      }
      .name {
        font-weight: 500;
      }
      .row.alarm .verdict,
      .row.warning .verdict {
        font-weight: 600;
        color: color-mix(in srgb, var(--tone) 62%, var(--primary-text-color));
      }
      .level-column {
        display: grid;
        flex: none;
        gap: 4px;
        width: 72px;
        text-align: end;
        white-space: nowrap;
      }
      .percent {
        font-size: 18px;
        font-weight: 500;
        line-height: 20px;
      }
      .gauge {
        height: 5px;
      }
      .trend {
        min-height: 16px;
      }
      .chevron {
        flex: none;
        margin-inline-start: -6px;
        color: var(--secondary-text-color);
        --mdc-icon-size: 20px;
      }
    `],v([S()],Me.prototype,"expanded",2)});var ti,ni=m(()=>{Y();gt();cn();ti=Te(class extends ne{constructor(){super(...arguments),this.key=h}render(t,e){return this.key=t,e}update(t,[e,n]){return e!==this.key&&(Tt(t),this.key=e),n}})});var ri=m(()=>{ni()});function $o(){let t=new Date;return new Date(t.getTime()-t.getTimezoneOffset()*6e4).toISOString().slice(0,16)}var wo,D,ii=m(()=>{"use strict";E();de();ri();Q();Le();wo=["chemical","opened"];D=class extends P{constructor(){super(...arguments);this.busy=!1}render(){let{locale:n,task:r}=this;return p`<div class="buttons">
        <button class="action wide" @click=${()=>this.open("cleaning")}>
          <ha-icon icon="mdi:broom"></ha-icon>${n.text("cleaning.button")}
        </button>
        <button class="action" @click=${this.createReport}>
          <ha-icon icon="mdi:file-document-outline"></ha-icon>${n.text("report.button")}
        </button>
      </div>
      <dialog aria-labelledby="title">
        ${r?ti(r,p`<form @submit=${this.recordCleaning}>
                  <header>
                    <h2 id="title">${n.text(`${r.kind}.title`)}</h2>
                    <p>${this.exchanger.name}</p>
                  </header>
                  ${r.kind==="cleaning"?this.cleaningFields(r.openedAt):this.report()}
                  ${this.error?p`<p class="alarm error" role="alert">${this.error}</p>`:h}
                  ${this.footer(r.kind)}
                </form>`):h}
      </dialog>`}cleaningFields(n){let{locale:r}=this;return p`<fieldset>
        <legend class="muted">${r.text("cleaning.method")}</legend>
        ${wo.map((i,o)=>p`<label>
              <input type="radio" name="method" value=${i} ?checked=${o===0} />
              ${r.text(`cleaning.${i}`)}
            </label>`)}
        <label class="gaskets">
          <input type="checkbox" name="new_gaskets" />${r.text("cleaning.new_gaskets")}
        </label>
      </fieldset>
      <label class="field">
        <span class="muted">${r.text("cleaning.time")}</span>
        <input type="datetime-local" name="time" value=${n} required />
      </label>
      <label class="field">
        <span class="muted">${r.text("cleaning.note")}</span>
        <input name="note" maxlength="200" autocomplete="off" />
      </label>
      <p class="muted">${r.text("cleaning.help")}</p>`}report(){let{locale:n,links:r}=this;return this.busy?p`<p role="status">${n.text("report.preparing")}</p>`:r?p`<a class="action filled" href=${r.url} target="_blank" rel="noreferrer">
        <ha-icon icon="mdi:printer-outline"></ha-icon>${n.text("report.open")}
      </a>
      <a class="action" href=${r.csv_url} download>
        <ha-icon icon="mdi:table-arrow-down"></ha-icon>${n.text("report.csv")}
      </a>
      <p class="muted">${n.text("report.help")}</p>`:h}footer(n){return p`<footer class="buttons">
      <button type="button" class="action plain" @click=${()=>this.dialog.close()}>
        ${this.locale.text(`${n}.dismiss`)}
      </button>
      ${n==="cleaning"?p`<button class="action filled" ?disabled=${this.busy}>
              ${this.locale.text("cleaning.confirm")}
            </button>`:h}
    </footer>`}async open(n){this.task={kind:n,openedAt:$o()},this.error=this.links=void 0,await this.updateComplete,this.dialog.showModal()}async recordCleaning(n){n.preventDefault();let r=new FormData(n.target),i=r.get("time");await this.attempt(async()=>{await jt(this.hass,"record_cleaning",{config_entry_id:this.exchanger.config_entry_id,method:r.get("method"),new_gaskets:r.get("method")==="opened"&&r.has("new_gaskets"),note:r.get("note").trim()||void 0,time:i===this.task?.openedAt?void 0:new Date(i).toISOString()}),this.dialog.close();let o={message:this.locale.text("verdict.just_cleaned")};this.dispatchEvent(new CustomEvent("hass-notification",{detail:o,bubbles:!0,composed:!0}))})}async createReport(){await this.open("report"),await this.attempt(async()=>{this.links=await jt(this.hass,"create_report",{config_entry_id:this.exchanger.config_entry_id,language:this.locale.language},{withResponse:!0})})}async attempt(n){this.busy=!0,this.error=void 0;try{await n()}catch(r){let i=await rr(this.hass,r).catch(()=>{});this.error=i??this.locale.text("request_failed")}finally{this.busy=!1}}};D.styles=[J,b`
      .buttons {
        display: flex;
        flex-wrap: wrap;
        justify-content: flex-end;
        gap: 8px;
      }
      .action {
        display: flex;
        align-items: center;
        justify-content: center;
        gap: 6px;
        min-height: 44px;
        padding: 0 14px;
        border-radius: 22px;
        background: var(--ha-color-fill-primary-normal-resting, var(--track));
        color: var(--ha-color-on-primary-normal, var(--primary-color));
        font-size: 14px;
        font-weight: 500;
        text-decoration: none;
        --mdc-icon-size: 18px;
      }
      .action:hover {
        filter: brightness(0.96);
      }
      .action:disabled {
        opacity: 0.5;
      }
      .wide {
        flex: auto;
      }
      .filled {
        background: var(--ha-color-fill-primary-loud-resting, var(--primary-color));
        color: var(--ha-color-on-primary-loud, var(--text-primary-color));
      }
      .plain {
        background: none;
      }
      dialog {
        width: min(400px, 100vw - 32px);
        max-width: none;
        padding: 24px;
        border: 0;
        border-radius: 24px;
        background: var(--ha-dialog-surface-background, var(--card-background-color));
        color: inherit;
        font-size: 14px;
      }
      dialog::backdrop {
        background: rgb(0 0 0 / 50%);
      }
      form {
        display: grid;
        gap: 14px;
      }
      fieldset {
        margin: 0;
        padding: 0;
        border: 0;
      }
      legend {
        padding: 0;
      }
      fieldset label {
        display: flex;
        align-items: center;
        gap: 10px;
        min-height: 40px;
      }
      .gaskets {
        margin-inline-start: 28px;
      }
      fieldset:has([value="chemical"]:checked) .gaskets {
        display: none;
      }
      fieldset input {
        flex: none;
        width: 18px;
        height: 18px;
        margin: 0;
        accent-color: var(--primary-color);
      }
      .field input {
        display: block;
        width: 100%;
        height: 44px;
        margin-top: 4px;
        padding: 0 12px;
        border: 1px solid var(--outline-hover-color, var(--divider-color));
        border-radius: 8px;
        background: none;
        color: inherit;
        font: inherit;
        font-size: 16px;
      }
      .error {
        padding: 8px 12px;
        border-radius: 8px;
        background: color-mix(in srgb, var(--tone) 14%, transparent);
      }
    `],v([C({attribute:!1})],D.prototype,"hass",2),v([C({attribute:!1})],D.prototype,"locale",2),v([C({attribute:!1})],D.prototype,"exchanger",2),v([S()],D.prototype,"task",2),v([S()],D.prototype,"busy",2),v([S()],D.prototype,"error",2),v([S()],D.prototype,"links",2),v([jn("dialog")],D.prototype,"dialog",2)});var ko={};function oi(t,e,n){return{type:t,preview:!0,get name(){return Z(`picker.${e}`)},get description(){return Z(`picker.${e}_description`)},getEntitySuggestion(r,i){let{platform:o,device_id:s}=r.entities[i]??{};return o!==H||!s?null:{config:{type:`custom:${t}`,...n(s)}}}}}var To,si=m(()=>{"use strict";or();br();qr();ei();Q();he();ii();To={"heat-exchanger-season-chart":je,"heat-exchanger-boundary-chart":we,"heat-exchanger-actions":D,"heat-exchanger-card":ge,"heat-exchanger-fleet-card":Me};if(!customElements.get("heat-exchanger-card")){for(let[t,e]of Object.entries(To))customElements.define(t,e);(window.customCards??=[]).push(oi("heat-exchanger-card","exchanger",t=>({device_id:t})),oi("heat-exchanger-fleet-card","fleet",()=>({})))}});customElements.whenDefined("home-assistant").then(()=>Promise.resolve().then(()=>(si(),ko)));
